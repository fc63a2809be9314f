package exitwise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.io.Samples;
import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Plan;
import exitwise.model.Point;
import exitwise.model.tree.Routes;
import exitwise.solver.Solver;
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
        Network network = Samples.load(name);
        long existing = count(network, ExitRule.EXISTING);
        assertThat(existing).isPositive();
        assertThat(network.settings().k() - existing).isBetween(1L, count(network, ExitRule.ALLOWED) - 1);
        assertThat(network.vertices()).allMatch(vertex -> vertex.isJunction() || vertex.exit() == ExitRule.FORBIDDEN);
        Plan plan = new Solver().solve(network);
        assertThat(plan.optimal()).isTrue();
        assertThat(plan.maxRegret()).isPositive();
        assertThat(ZoneSummary.of(new Routes(network, plan.sinks()))).allMatch(zone -> zone.rooms() > 0);
    }

    @ParameterizedTest
    @MethodSource("exitwise.io.Samples#names")
    void corridorsAreToScaleAndDoNotCross(String name) {
        Network network = Samples.load(name);
        for (Edge edge : network.edges()) {
            Line2D line = line(network, edge);
            assertThat(edge.length()).isCloseTo(line.getP1().distance(line.getP2()), within(0.051));
            assertThat(network.edges())
                    .filteredOn(other ->
                            Collections.disjoint(List.of(edge.from(), edge.to()), List.of(other.from(), other.to())))
                    .noneMatch(other -> line(network, other).intersectsLine(line));
        }
    }

    private static Line2D line(Network network, Edge edge) {
        Point from = network.vertex(edge.from()).position();
        Point to = network.vertex(edge.to()).position();
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }

    private static long count(Network network, ExitRule rule) {
        return network.vertices().stream()
                .filter(vertex -> vertex.exit() == rule)
                .count();
    }
}
