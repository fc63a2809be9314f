package exitwise.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Objective;
import exitwise.model.Place;
import exitwise.model.Plan;
import exitwise.model.Room;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.Technique;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressFilterTest {
    private static final Building PAIR = Building.of(
            Settings.of(1), List.of(Room.of("a", 1, 2), Room.of("b", 1, 2)), List.of(Corridor.of("a", "b", 3)));

    @Test
    void aSearchShowsItsFirstPlanAtOnceAndAnExactSolveWaits() {
        assertThat(new ProgressFilter().admits(plan("a", 50, Technique.SEARCH), Duration.ZERO))
                .isTrue();
        assertThat(new ProgressFilter().admits(plan("a", 50, Technique.SCENARIOS), Duration.ZERO))
                .isFalse();
    }

    @Test
    void otherRoutesMustBeClearlyBetterWhileTheSameOnesBringTheirBounds() {
        ProgressFilter filter = new ProgressFilter();
        assertThat(filter.admits(plan("a", 50, Technique.SEARCH), Duration.ZERO))
                .isTrue();
        assertThat(filter.admits(plan("b", 49.9, Technique.SEARCH), Duration.ofSeconds(1)))
                .isFalse();
        assertThat(filter.admits(plan("a", 49.9, Technique.SEARCH), Duration.ofSeconds(2)))
                .isTrue();
        assertThat(filter.admits(plan("b", 40, Technique.SEARCH), Duration.ofSeconds(3)))
                .isTrue();
    }

    private static RoutedPlan plan(String exit, double regret, Technique technique) {
        List<Sink> sinks = List.of(new Sink(new Place.OnVertex(exit), List.of("a", "b")));
        Plan figures =
                new Plan(PAIR.network(), Objective.REGRET, sinks, false, false, regret, 0, 4, 5, null, null, null);
        return RoutedPlan.of(figures, Routes.of(PAIR, sinks), null, technique);
    }
}
