package exitwise.edit;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A copied part of a drawing, such as a wing. Immutable. */
public final class Clipping {
    private final Building source;
    private final List<Room> rooms;
    private final Set<String> doors;
    private final int floor;

    private Clipping(Building source, List<Room> rooms, int floorOnShow) {
        this.source = source;
        this.rooms = rooms;
        doors = DoorEdits.ids(source);
        floor = rooms.stream().anyMatch(room -> source.floorOf(room) == floorOnShow)
                ? floorOnShow
                : rooms.stream().mapToInt(source::floorOf).min().orElse(floorOnShow);
    }

    /** Copies the selected places, the ends of the selected corridors, and the corridors between all those. */
    public static Clipping of(Building building, Selection selection, int floorOnShow) {
        Set<String> ids = selection.withEnds(building);
        return new Clipping(
                building,
                building.rooms().stream()
                        .filter(room -> ids.contains(room.id()))
                        .toList(),
                floorOnShow);
    }

    /** Returns the mean of the positions. */
    public Point centre() {
        return new Point(
                rooms.stream()
                        .mapToDouble(room -> Structure.position(room).x())
                        .average()
                        .orElse(0),
                rooms.stream()
                        .mapToDouble(room -> Structure.position(room).y())
                        .average()
                        .orElse(0));
    }

    /** Tells whether a floor is another than the one that this came from. */
    public boolean isFromOtherFloor(Building building, int target) {
        return building.floors().size() > 1
                && !building.floors()
                        .get(target)
                        .id()
                        .equals(source.floors().get(floor).id());
    }

    /** Tells whether it holds exits, which a copy on another floor does not get. */
    public boolean hasExits() {
        return rooms.stream().anyMatch(room -> doors.contains(room.id()) || room.exit() == ExitRule.EXISTING);
    }

    /** Adds a copy around a place on a floor, with ids and labels of its own and at its true size. It comes last. */
    public Building pasteInto(Building building, int target, Point place) {
        Names names = new Names(building);
        Point centre = centre();
        double factor = source.scale() / building.scale();
        UnaryOperator<Point> carried =
                old -> Structure.rounded(place.plus((old.x() - centre.x()) * factor, (old.y() - centre.y()) * factor));
        boolean otherFloor = isFromOtherFloor(building, target);
        boolean banned = DoorEdits.ruleForNewPlace(building, target) == ExitRule.FORBIDDEN;
        Map<String, String> newIds = new HashMap<>();
        List<Room> copies = new ArrayList<>();
        for (Room room : rooms) {
            boolean door = doors.contains(room.id());
            if (door && otherFloor) {
                continue;
            }
            boolean forbidden = room.exit() == ExitRule.EXISTING ? otherFloor : banned && !door;
            Room copy = FloorEdits.onFloor(building, floorFor(room, building, target), room)
                    .withId(names.fresh(room.id()))
                    .withLabel(room.label().isEmpty() ? "" : names.fresh(room.label()))
                    .withExit(forbidden ? ExitRule.FORBIDDEN : room.exit())
                    .withPosition(carried.apply(Structure.position(room)))
                    .withOutline(room.outline().stream().map(carried).toList());
            newIds.put(room.id(), copy.id());
            copies.add(copy);
        }
        List<Corridor> corridors = new ArrayList<>();
        for (Corridor corridor : source.corridors()) {
            String from = newIds.get(corridor.from());
            String to = newIds.get(corridor.to());
            if (from != null && to != null) {
                corridors.add(corridor.copyBetween(from, to));
            }
        }
        return DoorEdits.following(building, Structure.add(building, copies, corridors));
    }

    private int floorFor(Room room, Building building, int target) {
        int index = target + source.floorOf(room) - floor;
        if (index < 0 || index >= building.floors().size()) {
            throw new BadInputException("The copy spans several floors, and needs one "
                    + (index < 0 ? "below" : "above") + " this building's. Add a floor, or paste on another.");
        }
        return index;
    }
}
