package exitwise.ui.playback.state;

import exitwise.flow.Bottleneck;
import exitwise.flow.Simulation;
import exitwise.model.Network;
import exitwise.model.Outcome;
import exitwise.model.Plan;
import exitwise.model.Scenario;
import exitwise.model.Sink;
import exitwise.model.Vertex;
import exitwise.model.tree.Routes;
import exitwise.solver.Solver;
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
        Choice choice,
        Scenario scenario,
        Course course,
        @Nullable Course hindsight,
        List<Queue> queues) {
    private static final int MOST_QUEUES = 12;

    /** Times that were summed in different orders differ by less than this share. */
    private static final double ROUNDING = 1e-9;

    /** A bottleneck, with a name for its place. */
    public record Queue(String place, Bottleneck bottleneck) {}

    static Run of(Solution solution, Choice asked) {
        Plan plan = solution.plan();
        Choice choice = asked.under(plan);
        Scenario scenario = choice.scenarioOf(plan);
        Course course = Course.of(solution.zones(), scenario);
        Simulation simulation = course.simulation();
        List<Queue> queues = simulation == null
                ? List.of()
                : simulation.bottlenecks().stream()
                        .limit(MOST_QUEUES)
                        .map(queue -> new Queue(placeName(simulation.routes(), queue.vertex()), queue))
                        .toList();
        Run run = new Run(solution, choice, scenario, course, null, queues);
        Outcome worst = plan.worstCase();
        boolean known = worst != null
                && worst.scenario().equals(scenario)
                && !worst.bestSinks().isEmpty();
        return worst != null && known ? run.beside(worst.bestSinks()) : run;
    }

    public Network network() {
        return solution.plan().network();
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
            return beside(new Solver()
                    .timeLimit(limit)
                    .outcome(network(), solution.plan().sinks(), scenario)
                    .bestSinks());
        } catch (CancellationException outOfTime) {
            return this;
        }
    }

    private Run beside(List<Sink> bestSinks) {
        Course best = Course.of(solution.zones().followedBy(network(), bestSinks), scenario);
        return new Run(solution, choice, scenario, course, best, queues);
    }

    /** A junction's id tells people little, so one without a label goes by the largest room that opens onto it. */
    private static String placeName(Routes routes, int vertex) {
        List<Vertex> vertices = routes.network().vertices();
        Vertex place = vertices.get(vertex);
        if (!place.isJunction() || !place.label().isBlank()) {
            return place.name();
        }
        return IntStream.range(0, vertices.size())
                .filter(v -> routes.next(v) == vertex && !vertices.get(v).isJunction())
                .mapToObj(vertices::get)
                .max(Comparator.comparingDouble(Vertex::max))
                .map(room -> "Outside " + room.name())
                .orElse(place.name());
    }
}
