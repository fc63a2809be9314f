/** Simulated annealing of routes and exits against a pool of scenarios. Not public API. */
@NullMarked
package exitwise.solver.search.planner;

import org.jspecify.annotations.NullMarked;
