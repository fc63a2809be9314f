/**
 * What the methods for buildings beyond the paper share. Not public API.
 *
 * <p>A <i>plan</i> is a {@link exitwise.model.graph.RouteForest}. A <i>scenario</i> is an array of the people in each
 * place. A <i>rival</i> is a plan made in hindsight for one scenario. A plan's <i>lateness</i> in a scenario is its time
 * less its rival's, and its regret is the most lateness in any. The <i>pool</i> is the scenarios met so far. A
 * <i>crowd</i> is a set of rooms of one branch, whose people could together decide the branch's time.
 */
@NullMarked
package exitwise.solver.routing;

import org.jspecify.annotations.NullMarked;
