package exitwise.io.read.ifc.walk;

import exitwise.io.read.ifc.step.ReadProgress;
import exitwise.io.read.ifc.walk.Waypoint.Role;
import exitwise.io.read.ifc.walk.Waypoint.Walk;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.Angle;

/**
 * Keeps walks true. Going by the middle of every room and corridor is a detour, so this adds straight walks, greedily as
 * for a spanner, until each occupied room is within a fixed stretch of its shortest walk to each exit in the visibility graph.
 * A walk beside a corridor's middle takes a share of its width, so those that cross the fewest necks are tried first.
 * It costs up to six shortest-path searches an exit, and a mending of one for each walk that it adds.
 */
final class StraightWalks {
    private static final double STRETCH = 1.14;
    private static final double CLEARANCE = 0.25;
    private static final double MOST_PLAY = 0.8;
    private static final double[] TOLLS = {2, 0.5, 0.15, 0};

    private StraightWalks() {}

    static void addTowards(Waypoint exit, Predicate<Waypoint> occupied) {
        ReadProgress.stopIfCancelled();
        Distances shortest = Distances.alongSights(exit, point -> true);
        Distances offered = Distances.alongWalks(exit);
        List<Waypoint> rooms = offered.reached().stream()
                .filter(occupied)
                .sorted(Comparator.comparingDouble(shortest::from))
                .toList();
        Map<Waypoint, Double> allowed = new HashMap<>();
        rooms.forEach(room -> allowed.put(
                room,
                1e-3 + Math.max(shortest.from(room), STRETCH * (shortest.from(room) - play(shortest.wayFrom(room))))));
        Predicate<Waypoint> tooLong = room -> offered.from(room) > allowed.getOrDefault(room, 0.0);
        for (double toll : TOLLS) {
            if (rooms.stream().noneMatch(tooLong)) {
                return;
            }
            Distances guide = Distances.sparingNecks(exit, toll);
            Map<Waypoint, Integer> users = new HashMap<>();
            rooms.forEach(room -> guide.wayFrom(room).forEach(point -> users.merge(point, 1, Integer::sum)));
            for (Waypoint room : rooms) {
                List<Waypoint> way = guide.wayFrom(room);
                double[] remaining = remaining(way);
                boolean gained = toll == 0 || remaining[0] <= allowed.getOrDefault(room, 0.0);
                while (gained && tooLong.test(room)) {
                    List<Waypoint> leg = worstLeg(way, remaining, offered, users);
                    double before = offered.from(leg.get(0));
                    join(leg);
                    leg.stream()
                            .filter(point -> Double.isFinite(offered.from(point)))
                            .toList()
                            .forEach(offered::spreadFrom);
                    gained = offered.from(leg.get(0)) < before;
                }
            }
        }
    }

    /** Returns the length from each point of a way to its end. */
    private static double[] remaining(List<Waypoint> way) {
        double[] remaining = new double[way.size()];
        for (int i = way.size() - 2; i >= 0; i--) {
            Walk walk = way.get(i).walks().get(way.get(i + 1));
            remaining[i] = remaining[i + 1] + (walk == null ? way.get(i).distance(way.get(i + 1)) : walk.length());
        }
        return remaining;
    }

    /** Estimates what someone would save on a way by brushing past its corners and door frames. */
    private static double play(List<Waypoint> way) {
        double saved = 0;
        for (int i = 1; i + 1 < way.size(); i++) {
            Waypoint point = way.get(i);
            if (point.role() != Role.STAIR_END) {
                double angle = Angle.angleBetween(
                        way.get(i - 1).at(), point.at(), way.get(i + 1).at());
                double room = point.role() == Role.DOORWAY ? Math.min(point.width() / 2, MOST_PLAY) : CLEARANCE;
                saved += 2 * room * Math.cos(angle / 2);
            }
        }
        return saved;
    }

    /** Returns the part of a way, between two doorways or stairs, on which all its users lose most. */
    private static List<Waypoint> worstLeg(
            List<Waypoint> way, double[] remaining, Distances offered, Map<Waypoint, Integer> users) {
        List<Waypoint> worst = way;
        double mostLost = 1e-6;
        int start = 0;
        for (int end = 1; end < way.size(); end++) {
            Waypoint from = way.get(start);
            Waypoint to = way.get(end);
            if (to.role() != Role.JUNCTION && Double.isFinite(offered.from(to))) {
                double lost = users.getOrDefault(from, 1)
                        * (offered.from(from) - remaining[start] - (offered.from(to) - remaining[end]));
                if (lost > mostLost) {
                    mostLost = lost;
                    worst = way.subList(start, end + 1);
                }
                start = end;
            }
        }
        return worst;
    }

    private static void join(List<Waypoint> leg) {
        double width = leg.stream().mapToDouble(Waypoint::width).min().orElseThrow();
        for (int i = 1; i < leg.size(); i++) {
            Waypoint from = leg.get(i - 1);
            Waypoint to = leg.get(i);
            if (!from.walks().containsKey(to)) {
                from.sights.stream()
                        .filter(sight -> sight.to() == to)
                        .findFirst()
                        .ifPresent(sight -> from.join(to, Math.min(width, sight.width())));
            }
        }
    }
}
