package exitwise.ui.state.playback;

import java.util.Arrays;
import java.util.Comparator;

/** How fast a run is played. */
public enum Pace {
    REAL_TIME("Real time", 0),
    SLOWEST("Whole run in 1 min", 60),
    SLOW("Whole run in 30 s", 30),
    USUAL("Whole run in 15 s", 15),
    FAST("Whole run in 5 s", 5);

    private final String title;
    private final double seconds;

    Pace(String title, double seconds) {
        this.title = title;
        this.seconds = seconds;
    }

    public String title() {
        return title;
    }

    /** Returns how much of a run of the given duration passes in a second. */
    public double rate(double duration) {
        return this == REAL_TIME ? 1 : duration / seconds;
    }

    /** Returns the next faster pace for a direction of 1 and the next slower for -1, or this one if there is none. */
    public Pace next(int direction, double duration) {
        return Arrays.stream(values())
                .filter(other -> direction * other.rate(duration) > direction * rate(duration))
                .min(Comparator.comparingDouble(other -> direction * other.rate(duration)))
                .orElse(this);
    }
}
