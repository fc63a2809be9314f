package exitwise.model.graph;

import exitwise.model.Cost;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.Arrays;
import java.util.stream.IntStream;

/** When given routes have everyone out in one scenario, by the {@link FluidModel}; for weighted k-center, the cost. */
public final class ExitTimes {
    private ExitTimes() {}

    /** Returns the time at which the building is empty. */
    public static double total(Routes routes, Scenario scenario) {
        return Arrays.stream(byZone(routes, scenario)).max().orElse(0);
    }

    /** Returns the time at which each zone is empty. */
    public static double[] byZone(Routes routes, Scenario scenario) {
        double[] times = new double[routes.sinks().size()];
        double[] people = people(scenario);
        if (routes.building().settings().cost() == Cost.CENTER) {
            for (int v = 0; v < people.length; v++) {
                times[routes.zone(v)] = Math.max(times[routes.zone(v)], people[v] * routes.walkingTime(v));
            }
            return times;
        }
        FluidModel model = new FluidModel(RouteForest.of(new WalkGraph(Question.of(routes.building())), routes));
        for (int head : model.heads()) {
            times[routes.zone(head)] = Math.max(times[routes.zone(head)], model.time(head, people));
        }
        return times;
    }

    /** Returns a scenario's weights, as the {@link FluidModel} takes them. */
    public static double[] people(Scenario scenario) {
        return IntStream.range(0, scenario.size()).mapToDouble(scenario::weight).toArray();
    }
}
