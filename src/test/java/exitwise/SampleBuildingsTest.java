package exitwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.io.Samples;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.solver.BuildingSolver;
import exitwise.text.ZoneSummary;
import java.awt.geom.Line2D;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleBuildingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"office-floor", "school", "tower", "ship-deck", "venue"})
    void aBuildingHasDoorsRulesAndAChoiceToMake(String name) {
        Building building = Samples.load(name);
        long existing = count(building, ExitRule.EXISTING);
        assertThat(existing).isPositive();
        assertThat(building.settings().k() - existing).isBetween(1L, count(building, ExitRule.ALLOWED) - 1);
        assertThat(building.rooms()).allMatch(room -> room.isJunction() || room.exit() == ExitRule.FORBIDDEN);
        RoutedPlan plan = new BuildingSolver().solve(building);
        assertThat(plan.optimal()).isTrue();
        assertThat(plan.maxRegret()).isPositive();
        assertThat(ZoneSummary.of(Routes.of(building, plan.sinks()))).allMatch(zone -> zone.rooms() > 0);
    }

    @ParameterizedTest
    @MethodSource("exitwise.io.Samples#names")
    void corridorsAreToScaleAndDoNotCross(String name) {
        Building building = Samples.load(name);
        for (Corridor corridor : building.corridors()) {
            Line2D line = line(building, corridor);
            assertThat(corridor.length()).isCloseTo(line.getP1().distance(line.getP2()), within(0.051));
            assertThat(building.corridors())
                    .filteredOn(other -> Collections.disjoint(
                            List.of(corridor.from(), corridor.to()), List.of(other.from(), other.to())))
                    .noneMatch(other -> line(building, other).intersectsLine(line));
        }
    }

    private static Line2D line(Building building, Corridor corridor) {
        Point from = building.room(corridor.from()).position();
        Point to = building.room(corridor.to()).position();
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }

    private static long count(Building building, ExitRule rule) {
        return building.rooms().stream().filter(room -> room.exit() == rule).count();
    }
}
