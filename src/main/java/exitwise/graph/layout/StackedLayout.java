package exitwise.graph.layout;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Lays a building out floor by floor, since only one floor shows at a time. A floor with no positions of its own is then
 * slid over the floors below it, to where its stairs meet theirs as nearly as they can (least squares).
 */
final class StackedLayout {
    private final Building building;
    private final List<Room> rooms;
    private final int[] floorOf;

    private StackedLayout(Building building) {
        this.building = building;
        rooms = new ArrayList<>(building.rooms());
        floorOf = rooms.stream().mapToInt(building::floorOf).toArray();
    }

    /** Places the rooms that have no position, by a layout that does so for one floor. */
    static Building complete(Building building, UnaryOperator<Building> oneFloor) {
        StackedLayout layout = new StackedLayout(building);
        List<List<Room>> rooms = new ArrayList<>();
        List<List<Corridor>> level = new ArrayList<>();
        building.floors().forEach(floor -> {
            rooms.add(new ArrayList<>());
            level.add(new ArrayList<>());
        });
        building.rooms().forEach(room -> rooms.get(building.floorOf(room)).add(room));
        List<Integer> stairs = new ArrayList<>();
        for (int e = 0; e < building.corridors().size(); e++) {
            int floor = layout.floorOf[building.fromIndex(e)];
            if (floor == layout.floorOf[building.toIndex(e)]) {
                level.get(floor).add(building.corridors().get(e));
            } else {
                stairs.add(e);
            }
        }
        for (int floor = 0; floor < rooms.size(); floor++) {
            Building laid = oneFloor.apply(building.withGraph(rooms.get(floor), level.get(floor)));
            laid.rooms().forEach(layout::put);
            if (rooms.get(floor).stream().allMatch(room -> room.position() == null)) {
                layout.slide(laid.rooms(), layout.misfit(floor, stairs));
            }
        }
        return building.withGraph(layout.rooms, building.corridors());
    }

    /** Returns the mean step from a floor's ends of its stairs to their other ends, where those are placed. */
    private Point misfit(int floor, List<Integer> stairs) {
        Point sum = new Point(0, 0);
        int count = 0;
        for (int e : stairs) {
            int own = floorOf[building.fromIndex(e)] == floor ? building.fromIndex(e) : building.toIndex(e);
            Point here = rooms.get(own).position();
            Point there =
                    rooms.get(building.fromIndex(e) + building.toIndex(e) - own).position();
            if (floorOf[own] == floor && here != null && there != null) {
                sum = sum.plus(there.x() - here.x(), there.y() - here.y());
                count++;
            }
        }
        return count == 0 ? sum : new Point(sum.x() / count, sum.y() / count);
    }

    private void slide(List<Room> floor, Point by) {
        for (Room room : floor) {
            put(room.withPosition(
                    AutoLayout.rounded(Objects.requireNonNull(room.position()).plus(by.x(), by.y()))));
        }
    }

    private void put(Room room) {
        rooms.set(building.indexOf(room.id()), room);
    }
}
