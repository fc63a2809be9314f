/**
 * A cost of one's own, for {@link exitwise.solver.Solver#partition}. Public API.
 */
@NullMarked
package exitwise.solver.oracle;

import org.jspecify.annotations.NullMarked;
