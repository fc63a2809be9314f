package exitwise.edit;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Vertex;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Edits that add, move and remove parts of a drawing. A new vertex or edge comes last in its list. */
public final class Structure {
    private static final Room FIRST_ROOM = Room.of("room", 5, 20);

    private Structure() {}

    /** Adds a room with the range of the room before it, and any ban on exits, since rooms drawn in a row tend to be alike. */
    public static Building addRoom(Building building, Point position) {
        Room model = FIRST_ROOM;
        for (Room room : building.rooms()) {
            model = room.isJunction() ? model : room;
        }
        Names names = new Names(building);
        return add(
                building,
                Room.of(new Vertex(
                        names.fresh("r1"),
                        names.fresh("Room 1"),
                        model.min(),
                        model.max(),
                        model.exit() == ExitRule.FORBIDDEN ? ExitRule.FORBIDDEN : ExitRule.ALLOWED,
                        rounded(position))));
    }

    public static Building addJunction(Building building, Point position) {
        return add(
                building, Room.junction(new Names(building).fresh("Junction 1")).withPosition(rounded(position)));
    }

    /** Adds a corridor that follows the drawing, unless its ends are the same or already have one. */
    public static Building connect(Building building, String from, String to) {

        if (from.equals(to) || building.corridors().stream().anyMatch(corridor -> corridor.joins(from, to))) {
            return building;
        }
        return building.withGraph(
                building.rooms(), plus(building.corridors(), Lengths.measured(building, Corridor.of(from, to, 0))));
    }

    /** Puts a junction on an edge, nearest the given place. A typed length is shared out between the two parts. */
    public static Building split(Building building, Corridor corridor, Point near) {
        Room from = building.room(corridor.from());
        Room to = building.room(corridor.to());
        double fraction = fractionAlong(position(from), position(to), near);
        boolean forbidden = from.exit() == ExitRule.FORBIDDEN || to.exit() == ExitRule.FORBIDDEN;
        Room middle = Room.junction(new Names(building).fresh("Junction 1"))
                .withPosition(rounded(position(from).toward(position(to), fraction)))
                .withExit(forbidden ? ExitRule.FORBIDDEN : ExitRule.ALLOWED);
        List<Corridor> corridors = new ArrayList<>(building.corridors());
        corridors.removeIf(other -> other.identity().equals(corridor.identity()));
        Corridor before = corridor.copyBetween(from.id(), middle.id());
        Corridor after = corridor.copyBetween(middle.id(), to.id());
        if (corridor.followsDrawing()) {
            corridors.add(Lengths.measured(building, before, from, middle));
            corridors.add(Lengths.measured(building, after, middle, to));
        } else {
            double first = Math.min(corridor.length(), Math.round(corridor.length() * fraction * 100) / 100.0);
            double rest = BigDecimal.valueOf(corridor.length())
                    .subtract(BigDecimal.valueOf(first))
                    .doubleValue();
            corridors.add(before.withLength(first));
            corridors.add(after.withLength(rest));
        }
        return building.withGraph(plus(building.rooms(), middle), corridors);
    }

    public static Building move(Building building, Set<String> ids, double dx, double dy) {
        List<Room> rooms = new ArrayList<>(building.rooms());
        boolean[] moved = new boolean[rooms.size()];
        for (String id : ids) {
            int v = building.indexOf(id);
            rooms.set(
                    v, rooms.get(v).withPosition(rounded(position(rooms.get(v)).plus(dx, dy))));
            moved[v] = true;
        }
        List<Corridor> corridors = new ArrayList<>(building.corridors());
        for (int e = 0; e < corridors.size(); e++) {
            int from = building.fromIndex(e);
            int to = building.toIndex(e);
            if (moved[from] != moved[to] && corridors.get(e).followsDrawing()) {
                corridors.set(e, Lengths.measured(building, corridors.get(e), rooms.get(from), rooms.get(to)));
            }
        }
        return building.withGraph(rooms, corridors);
    }

    /** Removes the selection, and the corridors of its vertices. */
    public static Building delete(Building building, Selection selection) {
        Set<String> gone = selection.rooms();
        return building.withGraph(
                building.rooms().stream()
                        .filter(room -> !selection.contains(room))
                        .toList(),
                building.corridors().stream()
                        .filter(corridor -> !selection.contains(corridor)
                                && !gone.contains(corridor.from())
                                && !gone.contains(corridor.to()))
                        .toList());
    }

    /** Returns the vertex that was added last. */
    public static Room newest(Building building) {
        return building.rooms().get(building.rooms().size() - 1);
    }

    /** Returns where a vertex of a laid-out building is drawn. */
    public static Point position(Room room) {
        return Objects.requireNonNull(room.position(), "Lay the network out first");
    }

    /** Returns the share of the way from one point to another that is nearest a third. */
    public static double fractionAlong(Point from, Point to, Point near) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double squared = dx * dx + dy * dy;
        return squared == 0
                ? 0.5
                : Math.max(0, Math.min(1, ((near.x() - from.x()) * dx + (near.y() - from.y()) * dy) / squared));
    }

    /** Keeps saved files tidy, and is still fine enough for a drawing in degrees of longitude. */
    static Point rounded(Point point) {
        return new Point(Math.round(point.x() * 1e6) / 1e6, Math.round(point.y() * 1e6) / 1e6);
    }

    private static Building add(Building building, Room room) {
        return building.withGraph(plus(building.rooms(), room), building.corridors());
    }

    private static <T> List<T> plus(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }
}
