/** Makes the deadline pass exact where exits are forbidden in places. */
@NullMarked
package exitwise.solver.scenarios.doors;

import org.jspecify.annotations.NullMarked;
