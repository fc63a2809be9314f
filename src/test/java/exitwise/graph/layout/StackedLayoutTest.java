package exitwise.graph.layout;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.drawing.TwoFloors;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.List;
import org.junit.jupiter.api.Test;

class StackedLayoutTest {
    @Test
    void aFloorWithoutPositionsLiesOverTheStairsBelowIt() {
        Building drawn = TwoFloors.building();
        Building laid = AutoLayout.complete(drawn.withEachRoom(
                room -> room.floor().equals("upper") ? room.withPosition(null).withOutline(List.of()) : room));

        assertThat(laid.room("west")).isEqualTo(drawn.room("west"));
        assertThat(between(laid, "west2", "east2").distanceTo(between(laid, "west", "east")))
                .isLessThan(0.02);
        assertThat(laid.rooms().stream()
                        .filter(room -> room.floor().equals("upper"))
                        .map(Room::position))
                .doesNotHaveDuplicates();
    }

    @Test
    void aRoomWithAnOutlineAndNoPositionIsPlacedInsideIt() {
        Building laid = AutoLayout.complete(TwoFloors.building().withEachRoom(room -> room.withPosition(null)));

        assertThat(laid.room("studio").position()).isEqualTo(new Point(22.5, 4));
        assertThat(laid.rooms()).allMatch(room -> room.position() != null);
    }

    private static Point between(Building building, String one, String other) {
        return building.room(one).position().toward(building.room(other).position(), 0.5);
    }
}
