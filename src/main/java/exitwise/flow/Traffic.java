package exitwise.flow;

import exitwise.model.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Who is on which step at one time, in O(n log n). It finds each change of rate on its way; the rate into a step is the
 * sum of the changes that have entered it.
 */
final class Traffic {
    private static final int NONE = -1;

    final List<Moment.Stream> streams = new ArrayList<>();
    final List<Moment.Warden> wardens = new ArrayList<>();

    private final WalkingTimes ways;
    private final List<RateChange> changes;
    private final double time;
    private final double[] entering;

    /** The changes on each step form a list, from the hindmost to the one ahead of it, and so on. */
    private final int[] hindmost;

    private final int[] ahead;

    Traffic(WalkingTimes ways, List<RateChange> soonestFirst, double time) {
        this.ways = ways;
        this.time = time;
        changes = soonestFirst;
        entering = new double[ways.routes().building().rooms().size()];
        hindmost = new int[entering.length];
        ahead = new int[changes.size()];
        Arrays.fill(hindmost, NONE);
        for (int i = 0; i < ahead.length; i++) {
            locate(i);
        }
        for (int rank = 0; rank < entering.length; rank++) {
            walkStep(ways.inward(rank));
        }
    }

    private void locate(int index) {
        RateChange change = changes.get(index);
        if (!hasPassed(change, change.origin)) {
            return;
        }
        entering[change.origin] += change.step;
        if (!hasPassed(change, change.end)) {
            double least = Math.nextUp(ways.walk(change.end));
            double left = Math.max(least, Math.min(change.due - time, ways.walk(change.origin)));
            int v = ways.lastBefore(change.origin, left);
            if (change.warden) {
                wardens.add(new Moment.Warden(v, ways.progress(v, left)));
            } else if (change.step != 0) {
                ahead[index] = hindmost[v];
                hindmost[v] = index;
            }
        } else if (change.end != RateChange.OUT) {
            entering[change.end] -= change.step;
        }
    }

    /** One test serves for both ends of a queue, or rounding could let a change in and not its sequel out. */
    private boolean hasPassed(RateChange change, int place) {
        return change.due <= time + ways.walk(place);
    }

    private void walkStep(int place) {
        double rate = entering[place];
        if (rate == 0 && hindmost[place] == NONE) {
            return;
        }
        double back = ways.walk(place);
        for (int i = hindmost[place]; i != NONE; i = ahead[i]) {
            double front = Math.max(ways.walkAfter(place), Math.min(back, changes.get(i).due - time));
            addStream(place, back, front, rate);
            rate -= changes.get(i).step;
            back = front;
        }
        addStream(place, back, ways.walkAfter(place), rate);
        int next = ways.routes().next(place);
        if (next != Routes.NONE) {
            entering[next] += rate;
        }
    }

    /** Adds the people on a step whose walks to the exit are between {@code front} and {@code back}. */
    private void addStream(int place, double back, double front, double rate) {
        if (ways.settled(rate) > 0 && Instants.isLater(time + back, time + front)) {
            double people = (back - front) * rate;
            streams.add(new Moment.Stream(place, ways.progress(place, back), ways.progress(place, front), people));
        }
    }
}
