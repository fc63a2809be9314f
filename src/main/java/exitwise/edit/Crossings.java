package exitwise.edit;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Draws a hallway that meets what it passes, since hallways that cross on one floor of a real building do. */
public final class Crossings {
    /** A junction within so many metres of the hallway's middle line is on it. */
    private static final double ON_LINE_METRES = 0.5;

    private Crossings() {}

    /** Joins two junctions of one floor by way of every junction between them, and a new one on each hallway crossed. */
    public static Building connect(Building building, String from, String to, @Nullable Double width) {
        int floor = building.floorOf(building.room(from));
        LineSegment line = segment(building, from, to);
        double near = ON_LINE_METRES / building.scale();
        List<Room> passages = Hallways.passages(building, floor);
        List<Room> stops = passages.stream()
                .filter(junction -> isBetween(line, Outlines.coordinate(Structure.position(junction)), near))
                .collect(Collectors.toCollection(ArrayList::new));
        Set<String> clear = passages.stream()
                .filter(junction -> line.distance(Outlines.coordinate(Structure.position(junction))) > near)
                .map(Room::id)
                .collect(Collectors.toSet());
        Building crossed = building;
        for (Corridor other : building.corridors()) {
            if (clear.contains(other.from()) && clear.contains(other.to()) && Hallways.isLevelAndOpen(other)) {
                Coordinate crossing = line.intersection(segment(building, other.from(), other.to()));
                if (crossing != null && isBetween(line, crossing, near)) {
                    crossed = Structure.split(crossed, other, Outlines.point(crossing));
                    stops.add(Structure.newest(crossed));
                }
            }
        }
        Point start = Structure.position(building.room(from));
        stops.sort(Comparator.comparingDouble(stop -> start.distanceTo(Structure.position(stop))));
        String last = from;
        for (Room stop : stops) {
            crossed = Structure.connect(crossed, last, stop.id(), width);
            last = stop.id();
        }
        return Structure.connect(crossed, last, to, width);
    }

    private static boolean isBetween(LineSegment line, Coordinate point, double near) {
        return line.distance(point) <= near && point.distance(line.p0) > near && point.distance(line.p1) > near;
    }

    private static LineSegment segment(Building building, String from, String to) {
        return new LineSegment(
                Outlines.coordinate(Structure.position(building.room(from))),
                Outlines.coordinate(Structure.position(building.room(to))));
    }
}
