package exitwise.flow;

import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Works out a confluent flow over time with point queues, exactly, from the leaves of a plan in. The streams that reach
 * a place add up. They pass untouched while the corridor ahead has room for them; from when it has not, or the place's
 * own people set off, it runs full until the queue has cleared.
 *
 * <p>Only queues cost time, O(log n) for each change of rate that they take in or send on. With one capacity there are
 * O(n) such changes. Each further narrowing on a route may queue every group again.
 */
final class DoorQueues {
    /** A rate within this share of a capacity equals it. */
    private static final double SAME_RATE = 1e-10;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final WalkingTimes ways;
    private final List<RateChange> changes = new ArrayList<>();
    private final List<Jam> jams = new ArrayList<>();
    private final List<Jam.Phase> phases = new ArrayList<>();

    DoorQueues(WalkingTimes ways, Scenario scenario) {
        this.ways = ways;
        Routes routes = ways.routes();
        @Nullable Timetable[] arriving = new Timetable[scenario.size()];
        for (int rank = 0; rank < arriving.length; rank++) {
            int v = ways.inward(rank);
            if (ways.isSink(v)) {
                continue;
            }
            Timetable leaving = new Door(v, scenario.weight(v), arriving[v]).run();
            arriving[v] = null;
            if (routes.branch(v) != v) {
                Timetable others = arriving[routes.next(v)];
                if (others != null) {
                    leaving.merge(others);
                }
                arriving[routes.next(v)] = leaving;
            }
        }
        changes.sort(Comparator.comparingDouble(change -> change.due));
    }

    /** Returns every change that leaves a place, the soonest due first. */
    List<RateChange> changes() {
        return changes;
    }

    /** Returns every jam, each before the one that it runs into. */
    List<Jam> jams() {
        return jams;
    }

    /** Returns the phases of all jams, place by place and then in order of time. */
    List<Jam.Phase> phases() {
        return phases;
    }

    /** The way out of one place. Its times are those at which people would reach the exit. */
    private final class Door {
        private final int place;
        private final double people;
        private final double capacity;
        private final double setOff;
        private final Timetable arriving;
        private final Timetable leaving = new Timetable();
        private double rate;
        private boolean ownPeopleDue;

        Door(int place, double people, @Nullable Timetable arriving) {
            this.place = place;
            this.people = people;
            this.arriving = arriving == null ? new Timetable() : arriving;
            capacity = ways.routes().capacity(place);
            setOff = ways.delay(place) + ways.walk(place);
            ownPeopleDue = people > 0;
        }

        Timetable run() {
            if (people == 0 && ways.isChecked(place)) {
                arriving.merge(Timetable.of(sent(RateChange.warden(place, setOff))));
            }
            double most = capacity * (1 + SAME_RATE);
            while (ownPeopleDue || rate + arriving.peak() > most) {
                Timetable passing = arriving.takeUntil(ownPeopleDue ? setOff : NEVER, Math.max(0, most - rate));
                rate = ways.settled(rate + passing.sum());
                leaving.append(passing);
                if (nextEvent() == NEVER) {
                    break;
                }
                runFull(nextEvent());
            }
            leaving.append(arriving);
            return leaving;
        }

        private void runFull(double start) {
            Jam jam = new Jam(place, local(start));
            jams.add(jam);
            leaving.append(sent(RateChange.opening(place, start, capacity - rate)));
            double now = start;
            double queue = admit(now, jam);
            while (growth() > 0 || Instants.isLater(now + queue / capacity, now)) {
                double growth = growth();
                double cleared = growth < 0 ? now - queue / growth : NEVER;
                double until = Math.min(cleared, nextEvent());
                double left = until == cleared ? 0 : Math.max(0, queue + growth * (until - now));
                phases.add(new Jam.Phase(place, local(now), local(until), queue, left));
                now = until;
                queue = left + admit(now, jam);
            }
            leaving.append(sent(RateChange.closing(jam, now, rate - capacity)));
        }

        /** Takes in the changes that are due, and returns the place's own people if they are. */
        private double admit(double now, Jam jam) {
            RateChange change = arriving.first();
            for (; change != null && change.due <= now; change = arriving.first()) {
                arriving.removeFirst();
                change.end = place;
                rate += change.step;
                if (change.closes != null) {
                    change.closes.next = jam;
                }
            }
            rate = change == null ? 0 : ways.settled(rate);
            if (!ownPeopleDue || setOff > now) {
                return 0;
            }
            ownPeopleDue = false;
            jam.holdsOwnPeople = true;
            return people;
        }

        private double growth() {
            return Math.abs(rate - capacity) <= SAME_RATE * capacity ? 0 : rate - capacity;
        }

        private double nextEvent() {
            RateChange next = arriving.first();
            return Math.min(next == null ? NEVER : next.due, ownPeopleDue ? setOff : NEVER);
        }

        /** Returns the time at this place. It is counted from the delay, so that the own people join exactly then. */
        private double local(double due) {
            return Math.max(0, ways.delay(place) + (due - setOff));
        }

        private RateChange sent(RateChange change) {
            changes.add(change);
            return change;
        }
    }
}
