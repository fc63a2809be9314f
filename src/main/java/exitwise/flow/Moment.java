package exitwise.flow;

import exitwise.model.Scenario;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Where everyone is at one time. */
public final class Moment {
    private final WalkingTimes ways;
    private final Scenario scenario;
    private final double time;
    private final double[] waiting;
    private final double[] out;
    private final Traffic traffic;

    /**
     * People on one step of a route, which is the corridor that a place is left by, or its part up to the exit.
     * They are evenly spread, so a step has a stream for each rate on it.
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

    Moment(WalkingTimes ways, Scenario scenario, DoorQueues queues, double[] out, double time) {
        this.ways = ways;
        this.scenario = scenario;
        this.time = time;
        this.out = out;
        waiting = new double[scenario.size()];
        for (Jam.Phase phase : queues.phases()) {
            if (phase.from() <= time && time < phase.until()) {
                waiting[phase.place()] = phase.queueAt(time);
            }
        }
        for (int v = 0; v < waiting.length; v++) {
            waiting[v] += heldAt(v);
        }
        traffic = new Traffic(ways, queues.changes(), time);
    }

    public double time() {
        return time;
    }

    /** Returns the queue at a place, with those who started there and have not yet left, or even set off. */
    public double waitingAt(int place) {
        return waiting[place];
    }

    /** Returns the people of a room whose delay is not yet over. */
    public double heldAt(int room) {
        return time < ways.delay(room) ? scenario.weight(room) : 0;
    }

    /** Returns how many have reached the exit of a zone. */
    public double outAt(int zone) {
        return out[zone];
    }

    public double waiting() {
        return Arrays.stream(waiting).sum();
    }

    public double walking() {
        return traffic.streams.stream().mapToDouble(Stream::people).sum();
    }

    public double out() {
        return Arrays.stream(out).sum();
    }

    public List<Stream> streams() {
        return Collections.unmodifiableList(traffic.streams);
    }

    public List<Warden> wardens() {
        return Collections.unmodifiableList(traffic.wardens);
    }
}
