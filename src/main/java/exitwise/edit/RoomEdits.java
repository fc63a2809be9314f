package exitwise.edit;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.graph.Adjacency;
import exitwise.model.graph.RoomUse;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Edits to rooms' outlines and uses. A room's max follows its area and use for as long as it equals what they give. Any
 * other number was typed, and stays.
 */
public final class RoomEdits {
    private RoomEdits() {}

    /**
     * Adds a room with these corners, named on from the last, and joins it to the nearest hallway of its floor. Corners
     * drawn around one room that has none become that room's.
     */
    public static Placed outline(Building building, int floor, List<Point> corners, RoomUse use) {
        List<Point> walls = checked(corners);
        List<Room> enclosed = FloorEdits.roomsOn(building, floor).stream()
                .filter(room -> !room.isJunction()
                        && room.outline().isEmpty()
                        && Outlines.contains(walls, Structure.position(room)))
                .toList();
        if (enclosed.size() == 1) {
            Room disc = enclosed.get(0);
            return new Placed(
                    building.withEachRoom(room -> room.equals(disc) ? room.withOutline(walls) : room), disc.id());
        }
        Names names = new Names(building);
        Room room = FloorEdits.onFloor(building, floor, Room.junction(names.fresh("r1")))
                .withLabel(names.after(FloorEdits.roomsOn(building, floor), firstNumber(building, floor)))
                .withExit(DoorEdits.ruleForNewPlace(building, floor))
                .withPosition(Outlines.middle(walls))
                .withOutline(walls)
                .withUse(use.key());
        Building grown = Structure.add(building, List.of(filled(room, building.scale())), List.of());
        return new Placed(Hallways.join(grown, room.id()), room.id());
    }

    public static Building removeCorner(Building building, String id, int corner) {
        List<Point> corners = new ArrayList<>(building.room(id).outline());
        corners.remove(corner);
        if (corners.size() < 3) {
            throw new BadInputException("A room keeps three corners. To draw it as a disc, use Edit > Remove Outline.");
        }
        return reshape(building, id, corners);
    }

    /** Gives a room other corners. The point where its corridors meet moves only if they leave it outside. */
    public static Building reshape(Building building, String id, List<Point> corners) {
        List<Point> walls = checked(corners);
        Point at = Structure.position(building.room(id));
        Point middle = Outlines.contains(walls, at) ? at : Outlines.middle(walls);
        Building moved = Structure.move(building, Set.of(id), middle.x() - at.x(), middle.y() - at.y());
        return following(building, moved.withEachRoom(room -> room.id().equals(id) ? room.withOutline(walls) : room));
    }

    public static Building removeOutlines(Building building, Selection selection) {
        return building.withEachRoom(room -> selection.contains(room) ? room.withOutline(List.of()) : room);
    }

    /** Sets the use of the selected rooms, or clears it, and fills in the people of those whose number was not typed. */
    public static Building use(Building building, Selection selection, @Nullable RoomUse use) {
        return building.withEachRoom(room -> {
            if (!selection.contains(room)) {
                return room;
            }
            Room changed = room.withUse(use == null ? "" : use.key());
            boolean blank = room.use().isEmpty() && (room.isJunction() || Structure.hasFirstRange(room));
            return blank || followsArea(building, room) ? filled(changed, building.scale()) : changed;
        });
    }

    /** Drops the typed max of the selected rooms for what their area and use give. */
    public static Building peopleFromArea(Building building, Selection selection) {
        return building.withEachRoom(room -> selection.contains(room) ? filled(room, building.scale()) : room);
    }

    /** Tells whether a room has an outline and a use, from which its people can be worked out. */
    public static boolean hasAreaAndUse(Room room) {
        return !room.outline().isEmpty() && RoomUse.named(room.use()).isPresent();
    }

    /** Tells whether a room's max is the one that its area and use give. */
    public static boolean followsArea(Building building, Room room) {
        return hasAreaAndUse(room) && room.max() == peopleByArea(room, building.scale());
    }

    /** Returns the use of the last room that has one, since rooms drawn in a row tend to be alike. */
    public static Optional<RoomUse> lastUse(Building building) {
        for (int v = building.rooms().size() - 1; v >= 0; v--) {
            if (hasAreaAndUse(building.rooms().get(v))) {
                return RoomUse.named(building.rooms().get(v).use());
            }
        }
        return Optional.empty();
    }

    /** Returns the outlined rooms and the landings that no corridor of their own floor leads to. */
    public static List<Room> unjoined(Building building) {
        Adjacency adjacency = new Adjacency(building.network());
        BitSet level = new BitSet();
        for (int e = 0; e < building.corridors().size(); e++) {
            if (StairEdits.climb(building, building.corridors().get(e)) == 0) {
                level.set(building.fromIndex(e));
                level.set(building.toIndex(e));
            }
        }
        // A landing between two flights may well have no door.
        return IntStream.range(0, building.rooms().size())
                .filter(v -> !level.get(v)
                        && adjacency.degree(v) == (building.rooms().get(v).isJunction() ? 1 : 0)
                        && building.rooms().get(v).isJunction()
                                == building.rooms().get(v).outline().isEmpty())
                .mapToObj(building.rooms()::get)
                .toList();
    }

    /** Joins each of the selected places to the nearest hallway of its floor, unless it opens onto one. Slow for many. */
    public static Building join(Building building, Selection selection) {
        Set<String> doors = DoorEdits.ids(building);
        Set<String> served = new HashSet<>(doors);
        for (Corridor corridor : building.corridors()) {
            for (String end : List.of(corridor.from(), corridor.to())) {
                if (building.room(end).isJunction()
                        && !doors.contains(end)
                        && StairEdits.climb(building, corridor) == 0) {
                    served.add(HallDoors.farEnd(corridor, end));
                }
            }
        }
        Building joined = building;
        for (Room room : selection.roomsIn(building)) {
            joined = served.contains(room.id()) ? joined : Hallways.join(joined, room.id());
        }
        return joined;
    }

    /** Turns a hall into one section for each of its doors: see {@link HallDivision}. */
    public static Building divide(Building building, String id) {
        return HallDivision.divide(building, id);
    }

    /** Returns the people that a room's area and use give, or 0 if it lacks either. */
    static double peopleByArea(Room room, double scale) {
        return room.outline().isEmpty()
                ? 0
                : RoomUse.named(room.use())
                        .map(use -> use.people(Outlines.squareMetres(room.outline(), scale)))
                        .orElse(0.0);
    }

    /** Fills in the people again, after a change of outlines or scale, wherever they followed the area before. */
    static Building following(Building before, Building after) {
        return after.withEachRoom(
                room -> followsArea(before, before.room(room.id())) ? filled(room, after.scale()) : room);
    }

    private static Room filled(Room room, double scale) {
        if (!hasAreaAndUse(room)) {
            return room;
        }
        double max = peopleByArea(room, scale);
        return room.withRange(Math.min(room.min(), max), max);
    }

    /** Returns 101 on Floor 1, and 201 on Floor 2. */
    private static String firstNumber(Building building, int floor) {
        String id = building.floors().get(floor).id();
        return (id.matches("\\d{1,3}") ? id : Integer.toString(floor + 1)) + "01";
    }

    private static List<Point> checked(List<Point> corners) {
        List<Point> rounded = corners.stream().map(Structure::rounded).toList();
        if (!Outlines.isSimple(rounded)) {
            throw new BadInputException(
                    "Those walls cross each other, or enclose nothing. Go round the room in order.");
        }
        return rounded;
    }
}
