/**
 * The solver's entry, {@link exitwise.solver.Solver}. Public API.
 */
@NullMarked
package exitwise.solver;

import org.jspecify.annotations.NullMarked;
