package exitwise.ui.state.playback;

import exitwise.flow.Bottleneck;
import exitwise.flow.Simulation;
import exitwise.model.Building;
import exitwise.model.Room;
import exitwise.model.RoutedOutcome;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.solver.BuildingSolver;
import exitwise.ui.state.Solution;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan and a scenario, ready to be played and explained. Making one takes time, so it is done in the background.
 *
 * @param solution the plan
 * @param choice what the scenario is called
 * @param scenario its weights
 * @param course how the plan fares
 * @param hindsight how the best plan for this scenario fares; null while that plan is not known
 * @param queues the longest queues, longest first
 */
public record Run(
        Solution solution,
        ScenarioChoice choice,
        Scenario scenario,
        Evacuation course,
        @Nullable Evacuation hindsight,
        List<Queue> queues) {
    private static final int MOST_QUEUES = 12;

    /** Times that were summed in different orders differ by less than this share. */
    private static final double ROUNDING = 1e-9;

    /** A bottleneck, with a name for its place. */
    public record Queue(String place, Bottleneck bottleneck) {}

    static Run of(Solution solution, ScenarioChoice asked) {
        RoutedPlan plan = solution.plan();
        ScenarioChoice choice = asked.under(plan);
        Scenario scenario = choice.scenarioOf(plan);
        Evacuation course = Evacuation.of(solution.zones(), scenario);
        Simulation simulation = course.simulation();
        List<Queue> queues = simulation == null
                ? List.of()
                : simulation.bottlenecks().stream()
                        .limit(MOST_QUEUES)
                        .map(queue -> new Queue(placeName(simulation.routes(), queue.vertex()), queue))
                        .toList();
        Run run = new Run(solution, choice, scenario, course, null, queues);
        RoutedOutcome worst = plan.worstCase();
        boolean known = worst != null && worst.scenario().equals(scenario);
        return worst != null && known ? run.beside(worst.bestRoutes()) : run;
    }

    public Building building() {
        return solution.plan().building();
    }

    /** Returns how far the plan is behind the best in hindsight, if that is known. */
    public OptionalDouble regret() {
        if (hindsight == null) {
            return OptionalDouble.empty();
        }
        double gap = course.time() - hindsight.time();
        return OptionalDouble.of(gap > ROUNDING * course.time() ? gap : 0);
    }

    /** Returns this run with its best plan in hindsight, or as it is if finding that takes longer than the limit. */
    Run withHindsight(Duration limit) {
        if (hindsight != null) {
            return this;
        }
        try {
            return beside(new BuildingSolver()
                    .timeLimit(limit)
                    .outcome(solution.plan().routes(), scenario)
                    .bestRoutes());
        } catch (CancellationException outOfTime) {
            return this;
        }
    }

    private Run beside(Routes bestRoutes) {
        Evacuation best = Evacuation.of(solution.zones().followedBy(bestRoutes), scenario);
        return new Run(solution, choice, scenario, course, best, queues);
    }

    /** A junction's id tells people little, so one without a label goes by the largest room that opens onto it. */
    private static String placeName(Routes routes, int vertex) {
        List<Room> rooms = routes.building().rooms();
        Room place = rooms.get(vertex);
        if (!place.isJunction() || !place.label().isBlank()) {
            return place.name();
        }
        return IntStream.range(0, rooms.size())
                .filter(v -> routes.next(v) == vertex && !rooms.get(v).isJunction())
                .mapToObj(rooms::get)
                .max(Comparator.comparingDouble(Room::max))
                .map(room -> "Outside " + room.name())
                .orElse(place.name());
    }
}
