package exitwise.io.read.ifc.walk;

import exitwise.io.read.ifc.walk.Waypoint.Walk;
import exitwise.model.Corridor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * A line from wall to wall across a space. The walks that cross it side by side have its width between them.
 */
record Neck(LineSegment line, double width) {

    /** Returns the shortest line from a corner that juts in to a wall that faces it, if there is one. */
    static Optional<Neck> at(Coordinate before, Coordinate corner, Coordinate after, List<LineSegment> walls) {
        Vector2D one = new Vector2D(before, corner).normalize();
        Vector2D other = new Vector2D(after, corner).normalize();
        return walls.stream()
                .map(wall -> wall.closestPoint(corner))
                .filter(point -> point.distance(corner) > 0.01)
                .filter(point -> {
                    Vector2D across = new Vector2D(corner, point).normalize();
                    return across.dot(one) > -0.05 && across.dot(other) > -0.05;
                })
                .min(Comparator.comparingDouble(corner::distance))
                .map(point -> new Neck(new LineSegment(corner, point), corner.distance(point)));
    }

    boolean isCrossedBy(Coordinate from, Coordinate to) {
        return isOnLeft(from) != isOnLeft(to)
                && Orientation.index(from, to, line.p0) * Orientation.index(from, to, line.p1) <= 0;
    }

    /**
     * Narrows the walks among these points until they carry no more than the neck does. They need not share it where the
     * ways on from the far side are narrower still.
     *
     * @param onward the width by which people can leave the space at a point, or 0
     */
    void narrow(Set<Waypoint> points, ToDoubleFunction<Waypoint> onward) {
        for (boolean left : new boolean[] {true, false}) {
            Map<Waypoint, List<Waypoint>> across = new LinkedHashMap<>();
            for (Waypoint from : points) {
                List<Waypoint> beyond = from.walks().keySet().stream()
                        .filter(to ->
                                isOnLeft(from.at()) == left && points.contains(to) && isCrossedBy(from.at(), to.at()))
                        .toList();
                beyond.forEach(to -> from.narrow(to, width));
                if (!beyond.isEmpty()) {
                    across.put(from, beyond);
                }
            }
            if (across.size() > 1
                    && farSide(across, points).stream()
                                    .mapToDouble(point -> usable(onward.applyAsDouble(point)))
                                    .sum()
                            > usable(width)) {
                share(across, width);
            }
        }
    }

    /** Divides a width among walks, in proportion. A plan takes one walk from each point, so those of a point count once. */
    static void share(Map<Waypoint, List<Waypoint>> walks, double width) {
        Map<Waypoint, Double> wanted = new LinkedHashMap<>();
        walks.forEach((from, ends) -> from.walks().forEach((to, walk) -> {
            if (ends.contains(to)) {
                wanted.merge(from, Math.max(0, walk.width() - Walk.NARROWEST), Math::max);
            }
        }));
        double spare = Math.max(0, usable(width) - wanted.size() * usable(Walk.NARROWEST));
        double all = wanted.values().stream().mapToDouble(each -> each).sum();
        if (all > spare) {
            wanted.forEach((from, each) -> walks.getOrDefault(from, List.of())
                    .forEach(to -> from.narrow(to, Walk.NARROWEST + each * spare / all)));
        }
    }

    private List<Waypoint> farSide(Map<Waypoint, List<Waypoint>> across, Set<Waypoint> points) {
        List<Waypoint> side = new ArrayList<>(
                across.values().stream().flatMap(List::stream).distinct().toList());
        Set<Waypoint> seen = new HashSet<>(side);
        for (int i = 0; i < side.size(); i++) {
            Waypoint from = side.get(i);
            from.walks().keySet().stream()
                    .filter(to -> points.contains(to) && !isCrossedBy(from.at(), to.at()) && seen.add(to))
                    .forEach(side::add);
        }
        return side;
    }

    private boolean isOnLeft(Coordinate point) {
        return line.orientationIndex(point) > 0;
    }

    private static double usable(double width) {
        return Math.max(0, width - Corridor.UNUSED_WIDTH);
    }
}
