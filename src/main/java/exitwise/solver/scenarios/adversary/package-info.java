/** Finds the scenario in which a given plan has its max regret. */
@NullMarked
package exitwise.solver.scenarios.adversary;

import org.jspecify.annotations.NullMarked;
