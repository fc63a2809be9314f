package exitwise.solver.routing;

import exitwise.model.graph.RouteForest;
import java.util.List;

/** One method, at work on one building beyond the paper. Any call may end in a cancellation. */
public interface RoutingMethod {
    /**
     * Returns the fastest plan that it finds for a scenario, without needless walks.
     *
     * @param starts plans that the result is no slower than; at least one
     * @param bound a time that no plan beats, at which the method may stop
     */
    RouteForest fastest(double[] people, List<RouteForest> starts, double bound);

    /** Finds the worst case of the plan so far, whose rivals at min and at max are known, and keeps the plan.
     * The result does not depend on which plans were judged before. */
    void judge(RoutesSoFar known);

    /** Replaces the plan so far by ever better ones, each with its worst case. */
    void leastRegret(RoutesSoFar known);
}
