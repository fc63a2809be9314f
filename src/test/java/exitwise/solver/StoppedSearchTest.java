package exitwise.solver;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.model.Building;
import exitwise.model.Goal;
import exitwise.model.RoutedOutcome;
import exitwise.model.RoutedPlan;
import exitwise.model.Scenario;
import exitwise.model.graph.ExitTimes;
import exitwise.model.graph.Question;
import exitwise.model.graph.WalkGraph;
import exitwise.solver.buildings.GeneratedBuildings;
import exitwise.solver.buildings.GeneratedBuildings.FloorShape;
import exitwise.solver.core.Budget;
import exitwise.solver.core.Workers;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StoppedSearchTest {
    /** Every plan of this building has much regret, so a worst case of none would only mean that nobody had looked. */
    private static final Building RING = GeneratedBuildings.of(FloorShape.RING, 2, 3, 0, 1);

    @ParameterizedTest
    @EnumSource
    void aStopAtAnyPointLeavesTrueFiguresAndNoWorstCaseBeforeOneWasSought(Goal goal) {
        RoutedPlan plan = stoppedAfter(0, goal);
        for (long polls = 1; !plan.finished(); polls += 1 + polls / 2) {
            assertThat(plan.optimal()).isFalse();
            assertThat(plan.timeAtMax()).isEqualTo(ExitTimes.total(plan.routes(), Scenario.allMax(RING)));
            RoutedOutcome worst = plan.worstCase();
            if (worst != null) {
                assertThat(worst.regret()).isBetween(10.0, plan.maxRegret());
                assertThat(worst.bestTime()).isEqualTo(ExitTimes.total(worst.bestRoutes(), worst.scenario()));
            }
            plan = stoppedAfter(polls, goal);
        }
        assertThat(plan.worstCase()).isNotNull();
    }

    private static RoutedPlan stoppedAfter(long polls, Goal goal) {
        AtomicLong left = new AtomicLong(polls);
        try (Budget budget = new Budget(null, () -> left.decrementAndGet() < 0)) {
            return new RoutingRun(RING, new WalkGraph(Question.of(RING)), null, goal, new Workers(1, budget), null)
                    .solve();
        }
    }
}
