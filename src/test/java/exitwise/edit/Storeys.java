package exitwise.edit;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.model.graph.RoomUse;
import java.util.List;

/** Small buildings, drawn with the edits themselves. */
final class Storeys {
    static final Point STAIR = new Point(28, 3);

    private Storeys() {}

    /** Adds a hallway from (0, 0) to (30, 0), 2 m wide. */
    static Building hallway(Building building, int floor) {
        Placed west = Placed.newest(Structure.addJunction(building, floor, new Point(0, 0)));
        Placed east = Placed.newest(Structure.addJunction(west.building(), floor, new Point(30, 0)));
        return Structure.connect(east.building(), west.id(), east.id(), 2.0);
    }

    /** Adds a classroom of 8 m by 7 m, north of the hallway. */
    static Building classroom(Building building, int floor, double west) {
        List<Point> corners = Outlines.rectangle(new Point(west, -8), new Point(west + 8, -1));
        return RoomEdits.outline(building, floor, corners, RoomUse.CLASSROOM).building();
    }

    static Building door(Building building, int floor, double x, double y, ExitRule rule) {
        return DoorEdits.addAt(building, floor, new Point(x, y), rule, 1.5).orElseThrow();
    }

    /** Returns a hallway with the classroom r1, and the existing door d1 at its west end. */
    static Building groundFloor() {
        return door(classroom(hallway(Document.newBuilding(), 0), 0, 4), 0, -2, 0, ExitRule.EXISTING);
    }

    /** Adds a floor with a hallway, the classroom r2 and a stair. */
    static Building twoFloors() {
        return StairEdits.add(classroom(hallway(FloorEdits.add(groundFloor(), 1), 1), 1, 4), 0, STAIR, 1.2, 3.5);
    }

    /** Returns each flight as the floors that it leads from and to. */
    static List<String> flights(Building building) {
        return building.corridors().stream()
                .filter(Corridor::isStair)
                .map(flight -> building.floorOf(building.room(flight.from()))
                        + (flight.isOneWay() ? ">" : "=")
                        + building.floorOf(building.room(flight.to())))
                .toList();
    }

    static List<Corridor> corridorsAt(Building building, String id) {
        return building.corridors().stream()
                .filter(corridor -> corridor.from().equals(id) || corridor.to().equals(id))
                .toList();
    }
}
