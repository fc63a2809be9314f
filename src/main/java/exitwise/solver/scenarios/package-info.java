/**
 * The default method for evacuation: a planner and an adversary close two bounds over a pool of scenarios.
 */
@NullMarked
package exitwise.solver.scenarios;

import org.jspecify.annotations.NullMarked;
