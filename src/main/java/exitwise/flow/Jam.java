package exitwise.flow;

import org.jspecify.annotations.Nullable;

/** A spell in which a place has a queue without a break, so that the corridor out of it runs full. */
final class Jam {
    /** A part of a jam in which its queue grows or shrinks at a steady rate, from {@code before} to {@code after}. */
    record Phase(int place, double from, double until, double before, double after) {
        double queueAt(double time) {
            return before + (after - before) * (time - from) / (until - from);
        }
    }

    final int place;
    final double from;

    /** Whether the place's own people are in it. */
    boolean holdsOwnPeople;

    /** The jam that its last person runs into, if any. */
    @Nullable
    Jam next;

    Jam(int place, double from) {
        this.place = place;
        this.from = from;
    }
}
