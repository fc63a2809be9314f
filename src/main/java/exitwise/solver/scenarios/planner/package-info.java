/** Finds the best plan for a pool of scenarios, or for one, by bisecting the deadline. */
@NullMarked
package exitwise.solver.scenarios.planner;

import org.jspecify.annotations.NullMarked;
