package exitwise.io.read.ifc.walk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;

/** Shortest distances to one waypoint by Dijkstra's method, in O(m log m), which can be mended after a walk is added. */
final class Distances {
    private record Visit(Waypoint point, double distance) {}

    private final BiConsumer<Waypoint, ObjDoubleConsumer<Waypoint>> steps;
    private final Map<Waypoint, Double> distances = new LinkedHashMap<>();
    private final Map<Waypoint, Waypoint> next = new HashMap<>();

    private Distances(Waypoint target, BiConsumer<Waypoint, ObjDoubleConsumer<Waypoint>> steps) {
        this.steps = steps;
        distances.put(target, 0.0);
        spreadFrom(target);
    }

    static Distances alongWalks(Waypoint target) {
        return new Distances(
                target, (from, step) -> from.walks().forEach((to, walk) -> step.accept(to, walk.length())));
    }

    static Distances alongSights(Waypoint target, Predicate<Waypoint> allowed) {
        return new Distances(
                target,
                (from, step) -> from.sights.stream()
                        .filter(sight -> allowed.test(sight.to()))
                        .forEach(sight -> step.accept(sight.to(), sight.length())));
    }

    /** Goes along walks and sights, and counts each neck that a sight crosses as so many metres more. */
    static Distances sparingNecks(Waypoint target, double toll) {
        return new Distances(target, (from, step) -> {
            from.walks().forEach((to, walk) -> step.accept(to, walk.length()));
            for (Waypoint.Sight sight : from.sights) {
                double tolls = toll == 0 ? 0 : toll * sight.necksCrossedFrom(from);
                step.accept(sight.to(), sight.length() + tolls);
            }
        });
    }

    double from(Waypoint point) {
        return distances.getOrDefault(point, Double.POSITIVE_INFINITY);
    }

    List<Waypoint> reached() {
        return List.copyOf(distances.keySet());
    }

    /** Returns the way from a point to the target, or that point alone if there is none. */
    List<Waypoint> wayFrom(Waypoint start) {
        List<Waypoint> way = new ArrayList<>();
        for (Waypoint point = start; point != null; point = next.get(point)) {
            way.add(point);
        }
        return way;
    }

    void spreadFrom(Waypoint start) {
        PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
        queue.add(new Visit(start, from(start)));
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            if (visit.distance <= from(visit.point)) {
                steps.accept(visit.point, (to, length) -> {
                    if (visit.distance + length < from(to) - 1e-9) {
                        distances.put(to, visit.distance + length);
                        next.put(to, visit.point);
                        queue.add(new Visit(to, visit.distance + length));
                    }
                });
            }
        }
    }
}
