package exitwise.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.Settings;
import exitwise.model.Sink;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Set-ups from IMO MSC.1/Circ.1533 and constants from the SFPE hydraulic model. The times are arithmetic from those. */
class OutsideChecksTest {
    private static final double SFPE_SPEED = 1.19;
    private static final double SFPE_FLOW_PER_METRE = 1.3;
    private static final double SFPE_BOUNDARY_LAYER = 0.15;
    private static final Settings METRE_DOOR =
            Settings.of(SFPE_FLOW_PER_METRE * (1 - 2 * SFPE_BOUNDARY_LAYER)).withSpeed(SFPE_SPEED);

    @Test
    void imoTestOneWalksFortyMetresInFortySeconds() {
        Simulation walk = hall(METRE_DOOR.withSpeed(1.0), 1, 1, 40);

        assertThat(walk.at(40).out()).isZero();
        assertThat(walk.at(40.01).out()).isPositive();
        assertThat(walk.duration()).isCloseTo(40 + 1 / 0.91, within(1e-9));
    }

    @Test
    void imoTestFourKeepsADoorBelowItsGreatestFlow() {
        Simulation room = hall(METRE_DOOR, 100, 1, 0);

        assertThat(room.duration()).isCloseTo(109.9, within(0.05));
        for (int second = 0; second < 110; second++) {
            assertThat(room.at(second + 1).out() - room.at(second).out()).isBetween(0.8, 1.33);
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 274.7", "2, 549.5"})
    void imoTestNineTakesTwiceAsLongWithHalfTheDoors(int doors, double seconds) {
        assertThat(hall(METRE_DOOR, 1000, doors, 0).duration()).isCloseTo(seconds, within(0.05));
    }

    @Test
    void theDefaultBuildingFollowsTheSfpeModelOnLevelGround() {
        double sfpe = hall(METRE_DOOR, 91, 1, 11.9).duration();

        assertThat(sfpe).isCloseTo(10 + 100, within(1e-9));
        assertThat(hall(Settings.BUILDING, 91, 1, 11.9).duration()).isCloseTo(sfpe, within(0.1));
    }

    /** Empties a hall whose people share its doors evenly, with one vertex for each door. */
    private static Simulation hall(Settings settings, double people, int doors, double length) {
        List<Room> rooms = new ArrayList<>(List.of(Room.junction("outside")));
        List<Corridor> corridors = new ArrayList<>();
        for (int door = 0; door < doors; door++) {
            rooms.add(Room.of("door " + door, people / doors, people / doors));
            corridors.add(Corridor.of("door " + door, "outside", length));
        }
        Building building = Building.of(settings, rooms, corridors);
        Sink outside = new Sink(
                new Place.OnVertex("outside"), rooms.stream().map(Room::id).toList());
        return new Simulation(Routes.of(building, List.of(outside)), Scenario.allMax(building));
    }
}
