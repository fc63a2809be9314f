package exitwise.ui.state.playback;

import javafx.animation.AnimationTimer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** The time of playback. It is active from the first play or seek until it is stopped. */
public final class Clock {
    /** After a stall, playback goes on from where it was. */
    private static final double LONGEST_FRAME_SECONDS = 0.25;

    private final ReadOnlyDoubleWrapper time = new ReadOnlyDoubleWrapper();
    private final ReadOnlyDoubleWrapper duration = new ReadOnlyDoubleWrapper();
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper active = new ReadOnlyBooleanWrapper();
    private final ObjectProperty<Pace> pace = new SimpleObjectProperty<>(Pace.USUAL);
    private final Ticker ticker = new Ticker();

    public ReadOnlyDoubleProperty time() {
        return time.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty duration() {
        return duration.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** Tells whether the canvas shows people, in place of the plain plan. */
    public ReadOnlyBooleanProperty active() {
        return active.getReadOnlyProperty();
    }

    public ObjectProperty<Pace> pace() {
        return pace;
    }

    /** Plays on, or from the start if the run is over. */
    public void play() {
        seek(time.get() >= duration.get() ? 0 : time.get());
        playing.set(true);
        ticker.start();
    }

    public void pause() {
        ticker.stop();
        playing.set(false);
    }

    /** Goes to a time, or the nearer end of the run, and keeps playing if it was. */
    public void seek(double to) {
        time.set(Math.max(0, Math.min(duration.get(), to)));
        active.set(true);
    }

    /** Goes back to the plain plan. */
    public void stop() {
        pause();
        active.set(false);
        time.set(0);
    }

    void setDuration(double newDuration) {
        time.set(Math.min(time.get(), newDuration));
        duration.set(newDuration);
    }

    private final class Ticker extends AnimationTimer {
        private long last;

        @Override
        public void start() {
            last = System.nanoTime();
            super.start();
        }

        @Override
        public void handle(long pulse) {
            long now = System.nanoTime();
            double seconds = Math.min(LONGEST_FRAME_SECONDS, (now - last) / 1e9);
            last = now;
            seek(time.get() + seconds * pace.get().rate(duration.get()));
            if (time.get() >= duration.get()) {
                pause();
            }
        }
    }
}
