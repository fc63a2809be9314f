package exitwise.ui.state;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** At most one action that is to run on the window's thread after a delay. */
final class Alarm {
    private final Scheduler scheduler;
    private @Nullable Runnable callOff;

    Alarm(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    void set(Duration delay, Runnable action) {
        cancel();
        callOff = scheduler.after(delay, () -> {
            callOff = null;
            action.run();
        });
    }

    boolean isSet() {
        return callOff != null;
    }

    void cancel() {
        if (callOff != null) {
            callOff.run();
            callOff = null;
        }
    }
}
