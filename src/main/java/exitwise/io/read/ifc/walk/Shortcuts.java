package exitwise.io.read.ifc.walk;

import exitwise.io.read.ifc.step.ReadProgress;
import exitwise.io.read.ifc.walk.Waypoint.Role;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.Angle;

/**
 * Keeps walks true. Going by the middle of every room and corridor is a detour, so this adds straight walks, greedily as
 * for a spanner, until each occupied room is within a fixed stretch of its shortest walk to each exit in the visibility graph.
 * It costs two shortest-path searches an exit, and a mending of one for each walk that it adds.
 */
final class Shortcuts {
    private static final double STRETCH = 1.14;
    private static final double CLEARANCE = 0.25;
    private static final double MOST_PLAY = 0.8;

    private Shortcuts() {}

    static void addTowards(Waypoint exit, Predicate<Waypoint> occupied) {
        ReadProgress.stopIfCancelled();
        Distances shortest = Distances.alongSights(exit, point -> true);
        Distances offered = Distances.alongWalks(exit);
        List<Waypoint> rooms = offered.reached().stream()
                .filter(occupied)
                .sorted(Comparator.comparingDouble(shortest::from))
                .toList();
        Map<Waypoint, Integer> users = new HashMap<>();
        rooms.forEach(room -> shortest.wayFrom(room).forEach(point -> users.merge(point, 1, Integer::sum)));
        for (Waypoint room : rooms) {
            double allowed =
                    Math.max(shortest.from(room), STRETCH * (shortest.from(room) - play(shortest.wayFrom(room))));
            while (offered.from(room) > allowed + 1e-3) {
                List<Waypoint> leg = worstLeg(shortest.wayFrom(room), shortest, offered, users);
                double before = offered.from(leg.get(0));
                join(leg);
                offered.spreadFrom(leg.get(leg.size() - 1));
                if (offered.from(leg.get(0)) >= before) {
                    break;
                }
            }
        }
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

    /** Returns the part of the shortest way, between two doorways or stairs, on which all its users lose most. */
    private static List<Waypoint> worstLeg(
            List<Waypoint> way, Distances shortest, Distances offered, Map<Waypoint, Integer> users) {
        List<Waypoint> worst = way;
        double mostLost = 1e-6;
        int start = 0;
        for (int end = 1; end < way.size(); end++) {
            Waypoint from = way.get(start);
            Waypoint to = way.get(end);
            if (to.role() != Role.JUNCTION && Double.isFinite(offered.from(to))) {
                double lost = users.getOrDefault(from, 1)
                        * (offered.from(from) - shortest.from(from) - (offered.from(to) - shortest.from(to)));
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
