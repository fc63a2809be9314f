package exitwise.flow;

import org.jspecify.annotations.Nullable;

/**
 * A change in the rate of a stream of people, which travels with them until it runs into a queue or gets out.
 *
 * <p>It is timed by when it would reach the exit if nothing held it up. That does not change as it travels, so a place
 * that it passes freely needs no record of it.
 */
final class RateChange {
    /** Stands for the exit, as the end of its travel. */
    static final int OUT = -1;

    final int origin;
    final double due;

    /** The people a second by which the stream behind it exceeds the stream ahead. */
    final double step;

    /** Whether it stands for the warden of a checked empty room, who weighs nothing. */
    final boolean warden;

    /** The queue whose last person it follows, if any. */
    final @Nullable Jam closes;

    /** The place whose queue it runs into, or {@link #OUT}. */
    int end = OUT;

    private RateChange(int origin, double due, double step, boolean warden, @Nullable Jam closes) {
        this.origin = origin;
        this.due = due;
        this.step = step;
        this.warden = warden;
        this.closes = closes;
    }

    static RateChange opening(int place, double due, double step) {
        return new RateChange(place, due, step, false, null);
    }

    static RateChange closing(Jam jam, double due, double step) {
        return new RateChange(jam.place, due, step, false, jam);
    }

    static RateChange warden(int room, double due) {
        return new RateChange(room, due, 0, true, null);
    }
}
