package exitwise.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Cost;
import exitwise.model.EmptyRooms;
import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.Settings;
import exitwise.model.Sink;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Building FAR_ROOM = Building.of(
            Settings.of(1),
            List.of(Room.of("exit", 0, 3), Room.of("near", 0, 4), Room.of("far", 0, 5)),
            List.of(Corridor.of("exit", "near", 1), Corridor.of("near", "far", 9)));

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
        Building skipping = FAR_ROOM.withSettings(FAR_ROOM.settings().withEmptyRooms(EmptyRooms.SKIPPED));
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
    void peopleQueueAtTheNarrowDoorAndNotBeforeIt() {
        Building narrowing =
                FAR_ROOM.withEachCorridor(corridor -> corridor.withCapacity(corridor.joins("near", "far") ? 2.5 : 0.5));
        Simulation simulation = toFirstVertex(narrowing, Scenario.of(0, 0, 5));

        assertThat(simulation.bottlenecks()).containsExactly(new Bottleneck(2, 5, 0), new Bottleneck(1, 4, 11));
        assertThat(simulation.lastQueue()).isEqualTo(new LastQueue(1, 9, 19, List.of(2)));
        assertThat(simulation.duration()).isEqualTo(20);
    }

    @Test
    void peopleStayUntilTheirDelayEvenInTheExitsOwnRoom() {
        Simulation simulation = toFirstVertex(FAR_ROOM.withDelay(30), Scenario.of(3, 4, 0));

        assertThat(simulation.at(29.9).heldAt(1)).isEqualTo(4);
        assertThat(simulation.at(29.9).waiting()).isEqualTo(7);
        assertThat(simulation.curve().corners())
                .startsWith(new Curve.Corner(0, 0), new Curve.Corner(30, 0), new Curve.Corner(30, 3));
        assertThat(simulation.duration()).isEqualTo(40);
        assertThat(simulation.lastQueue()).isNull();
    }

    @Test
    void theLongestPathWithAGapBehindEveryoneFitsInMemory() {
        int n = 200_000;
        Building path = Building.of(
                Settings.of(1),
                IntStream.range(0, n).mapToObj(v -> Room.of("v" + v, 1, 1)).toList(),
                IntStream.range(1, n)
                        .mapToObj(v -> Corridor.of("v" + (v - 1), "v" + v, 2))
                        .toList());

        Simulation simulation = toFirstVertex(path, Scenario.allMax(path));

        assertThat(simulation.duration()).isEqualTo(2 * (n - 1) + 1);
        Moment halfway = simulation.at(n + 1);
        assertThat(halfway.out()).isEqualTo(n / 2 + 1);
        assertThat(halfway.streams()).hasSize(n / 2 - 1);
    }

    @Test
    void refusesWeightedCenter() {
        Building center = FAR_ROOM.withSettings(FAR_ROOM.settings().withCost(Cost.CENTER));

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

    private static Simulation toFirstVertex(Building building, Scenario scenario) {
        List<String> ids = building.rooms().stream().map(Room::id).toList();
        return new Simulation(Routes.of(building, List.of(new Sink(new Place.OnVertex(ids.get(0)), ids))), scenario);
    }
}
