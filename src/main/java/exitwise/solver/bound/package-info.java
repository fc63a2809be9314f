/** The flow bound: a time that no routing beats, even one that splits rooms. Not public API. */
@NullMarked
package exitwise.solver.bound;

import org.jspecify.annotations.NullMarked;
