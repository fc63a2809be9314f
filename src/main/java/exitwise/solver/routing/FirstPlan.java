package exitwise.solver.routing;

import exitwise.model.ExitRule;
import exitwise.model.graph.NearestExits;
import exitwise.model.graph.PlaceHeap;
import exitwise.model.graph.RouteForest;
import exitwise.model.graph.WalkGraph;
import exitwise.model.graph.WaysOut;

/** A plan at once: the exits that must be, then each new one as far from the rest as can be, and everyone to the nearest. */
public final class FirstPlan {
    private FirstPlan() {}

    public static RouteForest of(WalkGraph graph) {
        NearestExits nearest = new NearestExits(graph);
        boolean[] open = new boolean[graph.size()];
        int spare = graph.exitCount();
        for (int[] exits : new int[][] {graph.placesWith(ExitRule.EXISTING), WaysOut.neededExits(graph)}) {
            for (int exit : exits) {
                nearest.open(exit);
                open[exit] = true;
                spare--;
            }
        }
        PlaceHeap farthestFirst = new PlaceHeap();
        for (int place : graph.placesWith(ExitRule.ALLOWED)) {
            if (!open[place]) {
                farthestFirst.add(place, -nearest.walk(place));
            }
        }
        while (spare > 0) {
            double walk = -farthestFirst.leastKey();
            int place = farthestFirst.remove();
            if (nearest.walk(place) < walk) {
                farthestFirst.add(place, -nearest.walk(place));
            } else {
                nearest.open(place);
                spare--;
            }
        }
        return nearest.forest();
    }
}
