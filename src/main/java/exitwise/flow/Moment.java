package exitwise.flow;

import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Where everyone is at one time. */
public final class Moment {
    /** What subtraction leaves of a queue that has cleared, as a share of those who went through it. */
    private static final double ROUNDING = 1e-12;

    private final double time;
    private final double[] waiting;
    private final double[] out;
    private final List<Stream> streams = new ArrayList<>();
    private final List<Warden> wardens = new ArrayList<>();

    /**
     * People on one step of a route, which is the edge that a vertex is left by, or its part up to the sink.
     *
     * @param vertex where the step starts
     * @param tail how much of the step the last of them has done, from 0 to 1
     * @param head how much of it the first has done
     * @param people how many they are
     */
    public record Stream(int vertex, double tail, double head, double people) {}

    /**
     * Someone who walks out from a checked empty room, weighs nothing, and has not fallen in with others.
     *
     * @param vertex where the step that they are on starts
     * @param progress how much of that step is done, from 0 to 1
     */
    public record Warden(int vertex, double progress) {}

    Moment(WalkingTimes ways, Scenario scenario, List<Platoon> platoons, double time) {
        this.time = time;
        Routes routes = ways.routes();
        double capacity = routes.building().settings().capacity();
        waiting = new double[scenario.size()];
        out = new double[routes.sinks().size()];
        for (int v = 0; v < waiting.length; v++) {
            if (ways.isSink(v)) {
                out[routes.zone(v)] = scenario.weight(v);
            } else {
                waiting[v] = scenario.weight(v);
            }
        }
        double[] gone = new double[waiting.length];
        for (Platoon platoon : platoons) {
            gone[platoon.origin] += platoon.passed(ways.walk(platoon.origin), time, capacity);
            double arrived = platoon.passed(ways.walk(platoon.end), time, capacity);
            if (platoon.end == Platoon.OUT) {
                out[routes.zone(platoon.origin)] += arrived;
            } else {
                waiting[platoon.end] += arrived;
            }
            locate(platoon, ways, capacity);
        }
        for (int v = 0; v < waiting.length; v++) {
            waiting[v] = waiting[v] - gone[v] > ROUNDING * gone[v] ? waiting[v] - gone[v] : 0;
        }
    }

    public double time() {
        return time;
    }

    /** Returns the queue at a vertex, with those who started there and have not yet left. */
    public double waitingAt(int vertex) {
        return waiting[vertex];
    }

    /** Returns how many have reached the sink of a zone. */
    public double outAt(int zone) {
        return out[zone];
    }

    public double waiting() {
        return Arrays.stream(waiting).sum();
    }

    public double walking() {
        return streams.stream().mapToDouble(Stream::people).sum();
    }

    public double out() {
        return Arrays.stream(out).sum();
    }

    public List<Stream> streams() {
        return Collections.unmodifiableList(streams);
    }

    public List<Warden> wardens() {
        return Collections.unmodifiableList(wardens);
    }

    private void locate(Platoon platoon, WalkingTimes ways, double capacity) {
        double back = Math.min(platoon.tail - time, ways.walk(platoon.origin));
        double front = Math.max(platoon.head - time, ways.walk(platoon.end));
        if (platoon.people == 0 && back > ways.walk(platoon.end)) {
            int v = ways.lastBefore(platoon.origin, back);
            wardens.add(new Warden(v, ways.progress(v, back)));
        }
        int v = platoon.origin;
        while (platoon.people > 0 && back > front) {
            v = ways.lastBefore(v, back);
            double reach = Math.max(front, ways.walkAfter(v));
            streams.add(new Stream(v, ways.progress(v, back), ways.progress(v, reach), (back - reach) * capacity));
            back = reach;
        }
    }
}
