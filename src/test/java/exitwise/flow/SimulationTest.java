package exitwise.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.model.BadInputException;
import exitwise.model.Cost;
import exitwise.model.Edge;
import exitwise.model.EmptyRooms;
import exitwise.model.Network;
import exitwise.model.Place;
import exitwise.model.Scenario;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.Vertex;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Network FAR_ROOM = Network.of(
            Settings.of(1),
            List.of(Vertex.room("exit", 0, 3), Vertex.room("near", 0, 4), Vertex.room("far", 0, 5)),
            List.of(Edge.of("exit", "near", 1), Edge.of("near", "far", 9)));

    @Test
    void aCheckedEmptyRoomSendsAWardenWhoEndsTheRun() {
        Simulation simulation = toFirstVertex(FAR_ROOM, Scenario.of(3, 4, 0));

        assertThat(simulation.at(4.5).wardens()).containsExactly(new Moment.Warden(2, 0.5));
        assertThat(simulation.curve().corners())
                .containsExactly(
                        new Curve.Corner(0, 3),
                        new Curve.Corner(1, 3),
                        new Curve.Corner(5, 7),
                        new Curve.Corner(10, 7));
    }

    @Test
    void aSkippedEmptyRoomSendsNoOne() {
        Network skipping = FAR_ROOM.withSettings(FAR_ROOM.settings().withEmptyRooms(EmptyRooms.SKIPPED));
        Simulation simulation = toFirstVertex(skipping, Scenario.of(3, 4, 0));

        assertThat(simulation.at(4.5).wardens()).isEmpty();
        assertThat(simulation.duration()).isEqualTo(5);
    }

    @Test
    void aStreamSpansTheEdgesThatItCovers() {
        Moment moment = toFirstVertex(FAR_ROOM, Scenario.of(0, 0, 4)).at(9.25);

        assertThat(moment.streams())
                .containsExactly(new Moment.Stream(2, 5.25 / 9, 1, 3.75), new Moment.Stream(1, 0, 0.25, 0.25));
    }

    @Test
    void theLongestPathWithAGapBehindEveryoneFitsInMemory() {
        int n = 200_000;
        Network path = Network.of(
                Settings.of(1),
                IntStream.range(0, n).mapToObj(v -> Vertex.room("v" + v, 1, 1)).toList(),
                IntStream.range(1, n)
                        .mapToObj(v -> Edge.of("v" + (v - 1), "v" + v, 2))
                        .toList());

        Simulation simulation = toFirstVertex(path, Scenario.allMax(path));

        assertThat(simulation.duration()).isEqualTo(2 * (n - 1) + 1);
        Moment halfway = simulation.at(n + 1);
        assertThat(halfway.out()).isEqualTo(n / 2 + 1);
        assertThat(halfway.streams()).hasSize(n / 2 - 1);
    }

    @Test
    void refusesWeightedCenter() {
        Network center = FAR_ROOM.withSettings(FAR_ROOM.settings().withCost(Cost.CENTER));

        assertThatThrownBy(() -> toFirstVertex(center, Scenario.allMax(center)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("nothing flows");
    }

    @Test
    void refusesAScenarioOfAnotherNetwork() {
        assertThatThrownBy(() -> toFirstVertex(FAR_ROOM, Scenario.of(1, 2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("2 weights");
    }

    private static Simulation toFirstVertex(Network network, Scenario scenario) {
        List<String> ids = network.vertices().stream().map(Vertex::id).toList();
        return Simulation.of(network, List.of(new Sink(new Place.OnVertex(ids.get(0)), ids)), scenario);
    }
}
