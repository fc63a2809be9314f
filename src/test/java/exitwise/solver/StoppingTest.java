package exitwise.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.edit.NetworkGenerator;
import exitwise.edit.NetworkGenerator.Shape;
import exitwise.model.Cost;
import exitwise.model.EmptyRooms;
import exitwise.model.Network;
import exitwise.model.Objective;
import exitwise.model.Plan;
import exitwise.model.Scenario;
import exitwise.solver.core.Budget;
import exitwise.solver.core.Problem;
import exitwise.solver.core.Ticks;
import exitwise.solver.core.Workers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class StoppingTest {
    /** A stop after a given number of polls can land in any step, and lands in the same one on every machine. */
    @Test
    void aStopAtAnyPointLeavesAValidPlanWithTrueBounds() {
        int withRealBounds = 0;
        for (int seed = 0; seed < 24 * RandomTrees.EFFORT; seed++) {
            Random random = new Random(seed * 7919L);
            Method method = seed % 4 == 0 ? Method.PAPER : Method.SCENARIOS;
            Network tree = RandomTrees.withRules(RandomTrees.tree(random, 25, 3), random, seed % 4 == 0 ? 0 : 0.4);
            Network network = tree.withSettings(tree.settings()
                    .withCost(seed % 5 == 0 ? Cost.CENTER : Cost.EVACUATION)
                    .withEmptyRooms(seed % 2 == 1 ? EmptyRooms.SKIPPED : EmptyRooms.CHECKED));
            Objective objective = seed % 3 == 0 ? Objective.MIN : Objective.REGRET;
            Plan plan = stoppedAfter(0, network, method, objective);
            for (long polls = 1; !plan.finished(); polls += 1 + polls / 2) {
                Plan truth = new Solver().evaluate(network, plan.sinks());
                assertThat(plan.optimal()).isFalse();
                assertThat(plan.maxRegret()).as("%s", network).isGreaterThanOrEqualTo(truth.maxRegret() - 1e-9);
                assertThat(plan.lowerBound()).as("%s", network).isLessThanOrEqualTo(truth.lowerBound() + 1e-9);
                if (plan.worstCase() != null) {
                    assertThat(plan.worstCase().regret()).isBetween(-1e-9, truth.maxRegret() + 1e-9);
                }
                withRealBounds += plan.lowerBound() > 0 ? 1 : 0;
                plan = stoppedAfter(polls, network, method, objective);
            }
        }
        assertThat(withRealBounds).isPositive();
    }

    @Test
    void aListenerSeesPlansAndCanStopAnExponentialSearch() {
        Solver solver = new Solver();
        List<Plan> seen = new ArrayList<>();
        solver.onProgress(plan -> {
            seen.add(plan);
            if (plan.worstCase() != null) {
                solver.stop();
            }
        });
        Plan plan = solver.solve(endless());
        assertThat(plan.finished()).isFalse();
        assertThat(plan.worstCase()).isNotNull();
        assertThat(seen).isNotEmpty().noneMatch(Plan::optimal);
    }

    @Test
    void aTimeLimitOrAnInterruptEndsTheSearch() {
        Plan plan = new Solver().timeLimit(Duration.ofMillis(50)).solve(endless());
        assertThat(plan.finished()).isFalse();
        Thread.currentThread().interrupt();
        try {
            assertThat(new Solver().solve(endless()).finished()).isFalse();
            assertThatThrownBy(() -> new Solver().proof(plan)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    /** Hundreds of rooms that may be empty, of which every subset needs a look. */
    private static Network endless() {
        Network tree = NetworkGenerator.generate(Shape.RANDOM, 600, 1).network();
        return tree.withSettings(tree.settings().withK(2).withEmptyRooms(EmptyRooms.SKIPPED))
                .withGraph(
                        tree.vertices().stream()
                                .map(v -> v.withRange(0, v.max()))
                                .toList(),
                        tree.edges());
    }

    private static Plan stoppedAfter(long polls, Network network, Method method, Objective objective) {
        AtomicLong left = new AtomicLong(polls);
        Problem problem =
                Problem.of(network, Scenario.allMin(network), Scenario.allMax(network), Ticks.DOUBLE_RANGE, false);
        try (Budget budget = new Budget(null, () -> left.decrementAndGet() < 0)) {
            return new SolveRun(problem, method, objective, new Workers(1, budget)).solve();
        }
    }
}
