package exitwise.flow;

import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Where everyone is at one time. */
public final class Moment {
    private static final int NONE = -1;

    private final WalkingTimes ways;
    private final Scenario scenario;
    private final double time;
    private final double[] waiting;
    private final double[] out;
    private final List<Stream> streams = new ArrayList<>();
    private final List<Warden> wardens = new ArrayList<>();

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
        locate(queues.changes());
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

    /** Finds each change on its way. The rate into a step is the sum of the changes that have entered it. */
    private void locate(List<RateChange> changes) {
        double[] entering = new double[waiting.length];
        double[] onStep = new double[waiting.length];
        int[] hindmost = new int[waiting.length];
        int[] ahead = new int[changes.size()];
        Arrays.fill(hindmost, NONE);
        for (int i = 0; i < ahead.length; i++) {
            RateChange change = changes.get(i);
            if (!hasPassed(change, change.origin)) {
                continue;
            }
            entering[change.origin] += change.step;
            if (!hasPassed(change, change.end)) {
                double least = Math.nextUp(ways.walk(change.end));
                double left = Math.max(least, Math.min(change.due - time, ways.walk(change.origin)));
                int v = ways.lastBefore(change.origin, left);
                if (change.warden) {
                    wardens.add(new Warden(v, ways.progress(v, left)));
                } else if (change.step != 0) {
                    onStep[v] += change.step;
                    ahead[i] = hindmost[v];
                    hindmost[v] = i;
                }
            } else if (change.end != RateChange.OUT) {
                entering[change.end] -= change.step;
            }
        }
        Routes routes = ways.routes();
        for (int rank = 0; rank < entering.length; rank++) {
            int v = ways.inward(rank);
            double rate = entering[v];
            double back = ways.walk(v);
            for (int i = hindmost[v]; i != NONE; i = ahead[i]) {
                double front = Math.max(ways.walkAfter(v), Math.min(back, changes.get(i).due - time));
                addStream(v, back, front, rate);
                rate -= changes.get(i).step;
                back = front;
            }
            addStream(v, back, ways.walkAfter(v), rate);
            if (routes.next(v) != Routes.NONE) {
                entering[routes.next(v)] += entering[v] - onStep[v];
            }
        }
    }

    /** One test serves for both ends of a queue, or rounding could let a change in and not its sequel out. */
    private boolean hasPassed(RateChange change, int place) {
        return change.due <= time + ways.walk(place);
    }

    /** Adds the people on a step whose walks to the exit are between {@code front} and {@code back}. */
    private void addStream(int place, double back, double front, double rate) {
        if (ways.settled(rate) > 0 && Instants.isLater(time + back, time + front)) {
            streams.add(
                    new Stream(place, ways.progress(place, back), ways.progress(place, front), (back - front) * rate));
        }
    }
}
