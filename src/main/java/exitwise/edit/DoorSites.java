package exitwise.edit;

import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Says where an exit door is drawn. */
final class DoorSites {
    private static final double BEYOND_WALL_METRES = 1;
    private static final double LEAST_METRES = 2;
    private static final double SHARE_OF_CORRIDOR = 0.4;
    private static final int DIRECTIONS = 8;

    private DoorSites() {}

    /** Returns the distance from a point to a place's walls or, if it has none, to the place. */
    static double gap(Room place, Point point) {
        return point.distanceTo(
                place.outline().isEmpty() ? Structure.position(place) : Outlines.nearestOnWall(place.outline(), point));
    }

    /** Tells whether a point faces none of a room's walls. */
    static boolean isOffCorner(Room room, Point point) {
        return !room.outline().isEmpty()
                && !Outlines.contains(room.outline(), point)
                && room.outline().contains(Outlines.nearestOnWall(room.outline(), point));
    }

    /** Returns the point itself if it is clear of the room, or else one just outside the nearest wall. */
    static Point outsideWall(Building building, Room room, Point point) {
        double beyond = BEYOND_WALL_METRES / building.scale();
        boolean inside = Outlines.contains(room.outline(), point);
        if (room.outline().isEmpty() || (!inside && gap(room, point) >= beyond)) {
            return point;
        }
        Point wall = Outlines.nearestOnWall(room.outline(), point);
        boolean onWall = wall.distanceTo(point) < beyond / 1000;
        Point other = onWall ? Structure.position(room) : point;
        double distance = wall.distanceTo(other);
        return distance == 0 ? wall : wall.toward(other, (inside || onWall ? -beyond : beyond) / distance);
    }

    /** Returns a point beside a place, as far as can be from the places around it. */
    static Point clearSide(Building building, Room place, List<Room> around) {
        Point centre = Structure.position(place);
        List<Room> others =
                around.stream().filter(room -> !room.id().equals(place.id())).toList();
        double nearest = others.stream()
                .mapToDouble(room -> centre.distanceTo(Structure.position(room)))
                .min()
                .orElse(0);
        double reach = Math.max(LEAST_METRES / building.scale(), nearest * SHARE_OF_CORRIDOR);
        List<Point> outline = place.outline();
        List<Point> sites = outline.isEmpty()
                ? IntStream.range(0, DIRECTIONS)
                        .mapToDouble(i -> 2 * Math.PI * i / DIRECTIONS)
                        .mapToObj(angle -> centre.plus(reach * Math.cos(angle), reach * Math.sin(angle)))
                        .toList()
                : IntStream.range(0, outline.size())
                        .mapToObj(i -> outline.get(i).toward(outline.get((i + 1) % outline.size()), 0.5))
                        .map(wall -> outsideWall(building, place, wall))
                        .toList();
        return sites.stream()
                .max(Comparator.comparingDouble(site -> clearance(others, site)))
                .orElseThrow();
    }

    private static double clearance(List<Room> others, Point site) {
        return others.stream()
                .mapToDouble(room -> Outlines.contains(room.outline(), site) ? 0 : gap(room, site))
                .min()
                .orElse(0);
    }
}
