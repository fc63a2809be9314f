package exitwise.flow;

import java.util.List;

/**
 * The people out over time, which is straight between its corners.
 *
 * @param corners in order of time, from 0 to the evacuation time; the slope changes at each one between. Two have the
 *     same time where the people of an exit's own room set off, and so are out, after a delay.
 */
public record Curve(List<Corner> corners) {
    /** One point of the curve. */
    public record Corner(double time, double out) {}

    public Curve {
        corners = List.copyOf(corners);
    }

    /** Returns the last corner: the evacuation time, and everyone. */
    public Corner end() {
        return corners.get(corners.size() - 1);
    }

    /** Returns how many are out at a time of 0 or more. */
    public double outAt(double time) {
        if (time >= end().time) {
            return end().out;
        }
        int earlier = 0;
        int later = corners.size() - 1;
        while (later - earlier > 1) {
            int middle = (earlier + later) >>> 1;
            if (corners.get(middle).time <= time) {
                earlier = middle;
            } else {
                later = middle;
            }
        }
        Corner from = corners.get(earlier);
        Corner to = corners.get(later);
        return earlier == later
                ? from.out
                : from.out + (to.out - from.out) * (time - from.time) / (to.time - from.time);
    }
}
