package exitwise.flow;

import exitwise.model.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The queue at one vertex, at its longest.
 *
 * @param vertex its index
 * @param people the length of the queue, with those who started there and have not yet left
 * @param time when it is first that long
 */
public record Bottleneck(int vertex, double people, double time) {
    /** The people by which a queue must grow to count as longer, so that rounding makes no queue. */
    private static final double GROWTH = 1e-9;

    /** The queue at a vertex starts to grow faster ({@code step} 1) or slower (-1), by the capacity. */
    private record Change(int vertex, double time, int step) {}

    static List<Bottleneck> longestFirst(WalkingTimes ways, Scenario scenario, List<Platoon> platoons) {
        double capacity = ways.routes().building().settings().capacity();
        List<Change> changes = changes(ways, platoons);
        List<Bottleneck> found = new ArrayList<>();
        for (int i = 0; i < changes.size(); ) {
            int v = changes.get(i).vertex;
            Bottleneck longest = new Bottleneck(v, scenario.weight(v), 0);
            double queue = longest.people;
            double time = 0;
            int growth = 0;
            for (; i < changes.size() && changes.get(i).vertex == v; i++) {
                Change change = changes.get(i);
                queue += Instants.isLater(change.time, time) ? growth * capacity * (change.time - time) : 0;
                time = change.time;
                growth += change.step;
                if (queue > longest.people + GROWTH * Math.max(1, longest.people)) {
                    longest = new Bottleneck(v, queue, time);
                }
            }
            if (longest.people > 0) {
                found.add(longest);
            }
        }
        found.sort(Comparator.comparingDouble(Bottleneck::people).reversed());
        return List.copyOf(found);
    }

    private static List<Change> changes(WalkingTimes ways, List<Platoon> platoons) {
        List<Change> changes = new ArrayList<>();
        for (Platoon platoon : platoons) {
            changes.add(new Change(platoon.origin, platoon.head - ways.walk(platoon.origin), -1));
            changes.add(new Change(platoon.origin, platoon.tail - ways.walk(platoon.origin), 1));
            if (platoon.end != Platoon.OUT) {
                changes.add(new Change(platoon.end, platoon.head - ways.walk(platoon.end), 1));
                changes.add(new Change(platoon.end, platoon.tail - ways.walk(platoon.end), -1));
            }
        }
        changes.sort(Comparator.comparingInt(Change::vertex).thenComparingDouble(Change::time));
        return changes;
    }
}
