package exitwise.flow;

import exitwise.model.EmptyRooms;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Runs the door of each vertex, from the leaves in. The events at a door are the arrivals of platoons. One that finds
 * the door free walks through. One that finds it busy queues, and leaves on the heels of those ahead, as one platoon.
 *
 * <p>The shorter timetable always moves into the longer, so a run takes O(n log² n) time and O(n) memory.
 */
final class DoorQueues {
    private final double capacity;
    private final List<Platoon> platoons = new ArrayList<>();

    private DoorQueues(double capacity) {
        this.capacity = capacity;
    }

    /** Returns every platoon that leaves a vertex. */
    static List<Platoon> run(WalkingTimes ways, Scenario scenario) {
        Routes routes = ways.routes();
        boolean checked = routes.building().settings().emptyRooms() == EmptyRooms.CHECKED;
        DoorQueues doors = new DoorQueues(routes.building().settings().capacity());
        Map<Integer, NavigableMap<Double, Platoon>> timetables = new HashMap<>();
        int[] outward = routes.outward();
        for (int i = outward.length - 1; i >= 0; i--) {
            int v = outward[i];
            if (ways.isSink(v)) {
                continue;
            }
            NavigableMap<Double, Platoon> arriving = timetables.remove(v);
            NavigableMap<Double, Platoon> leaving = arriving == null ? new TreeMap<>() : arriving;
            boolean room = !routes.building().rooms().get(v).isJunction();
            if (scenario.weight(v) > 0 || (checked && room)) {
                doors.admit(doors.form(v, ways.walk(v), scenario.weight(v)), v, leaving);
            }
            if (routes.branch(v) != v) {
                int next = routes.next(v);
                timetables.merge(next, leaving, (some, others) -> doors.meet(some, others, next));
            }
        }
        doors.platoons.removeIf(platoon -> platoon.end == platoon.origin);
        return doors.platoons;
    }

    private NavigableMap<Double, Platoon> meet(
            NavigableMap<Double, Platoon> some, NavigableMap<Double, Platoon> others, int vertex) {
        NavigableMap<Double, Platoon> longer = some.size() >= others.size() ? some : others;
        NavigableMap<Double, Platoon> shorter = some.size() >= others.size() ? others : some;
        for (Platoon platoon : shorter.values()) {
            admit(platoon, vertex, longer);
        }
        return longer;
    }

    private void admit(Platoon arrival, int vertex, NavigableMap<Double, Platoon> timetable) {
        Platoon leaving = arrival;
        Map.Entry<Double, Platoon> ahead = timetable.floorEntry(arrival.head);
        if (ahead != null && ahead.getValue().tail >= arrival.head) {
            leaving = join(ahead.getValue(), arrival, vertex);
        }
        Map.Entry<Double, Platoon> behind = timetable.higherEntry(leaving.head);
        while (behind != null && behind.getKey() <= leaving.tail) {
            leaving = join(leaving, behind.getValue(), vertex);
            timetable.remove(behind.getKey());
            behind = timetable.higherEntry(leaving.head);
        }
        timetable.put(leaving.head, leaving);
    }

    private Platoon join(Platoon first, Platoon second, int vertex) {
        first.end = vertex;
        second.end = vertex;
        return form(vertex, first.head, first.people + second.people);
    }

    private Platoon form(int vertex, double head, double people) {
        Platoon platoon = new Platoon(vertex, head, people, capacity);
        platoons.add(platoon);
        return platoon;
    }
}
