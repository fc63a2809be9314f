package exitwise.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The people out over time, which is straight between its corners.
 *
 * @param corners in order of time, from 0 to the evacuation time; the slope changes at each one between
 */
public record Curve(List<Corner> corners) {
    /** One point of the curve. */
    public record Corner(double time, double out) {}

    /** The first ({@code step} 1) or last ({@code step} -1) person of a platoon gets out. */
    private record Change(double time, int step) {}

    public Curve {
        corners = List.copyOf(corners);
    }

    /** Returns the last corner: the evacuation time, and everyone. */
    public Corner end() {
        return corners.get(corners.size() - 1);
    }

    /** Returns how many are out at a time of 0 or more. */
    public double outAt(double time) {
        int found = Collections.binarySearch(corners, new Corner(time, 0), Comparator.comparingDouble(Corner::time));
        int later = found >= 0 ? found + 1 : -found - 1;
        if (later == corners.size()) {
            return end().out;
        }
        Corner from = corners.get(later - 1);
        Corner to = corners.get(later);
        return from.out + (to.out - from.out) * (time - from.time) / (to.time - from.time);
    }

    static Curve of(List<Platoon> platoons, double capacity, double outAtOnce, Corner end) {
        List<Change> changes = new ArrayList<>();
        for (Platoon platoon : platoons) {
            if (platoon.end == Platoon.OUT && platoon.people > 0) {
                changes.add(new Change(platoon.head, 1));
                changes.add(new Change(platoon.tail, -1));
            }
        }
        changes.sort(Comparator.comparingDouble(Change::time));
        List<Corner> corners = new ArrayList<>(List.of(new Corner(0, outAtOnce)));
        int busyBranches = 0;
        for (int i = 0; i < changes.size(); ) {
            double time = changes.get(i).time;
            Corner last = corners.get(corners.size() - 1);
            int step = 0;
            for (; i < changes.size() && !Instants.isLater(changes.get(i).time, time); i++) {
                step += changes.get(i).step;
            }
            if (step != 0 && Instants.isLater(time, last.time) && Instants.isLater(end.time, time)) {
                double out = last.out + busyBranches * capacity * (time - last.time);
                corners.add(new Corner(time, Math.min(out, end.out)));
            }
            busyBranches += step;
        }
        if (end.time > 0) {
            corners.add(end);
        }
        return new Curve(corners);
    }
}
