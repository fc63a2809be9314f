package exitwise.ui.state;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs work that cannot be interrupted, one piece at a time. Of those that wait only the newest is kept, so a stream
 * of requests, as from a drag, gets a steady stream of results and never a pile of threads.
 */
public final class CoalescingRunner {
    private final Tasks tasks;
    private @Nullable Runnable waiting;
    private boolean running;
    private boolean wanted;

    public CoalescingRunner(Tasks tasks) {
        this.tasks = tasks;
    }

    public <T> void run(Callable<T> work, Consumer<T> done) {
        if (running) {
            waiting = () -> run(work, done);
            return;
        }
        running = true;
        wanted = true;
        tasks.attempt(
                work,
                result -> {
                    boolean deliver = wanted;
                    next();
                    if (deliver) {
                        done.accept(result);
                    }
                },
                failure -> {
                    next();
                    tasks.show("The drawing cannot be shown in full", failure);
                });
    }

    /** Drops the result of the running work, and the work that waits. */
    public void cancel() {
        wanted = false;
        waiting = null;
    }

    /** Tells whether a result is still to come. */
    public boolean isBusy() {
        return (running && wanted) || waiting != null;
    }

    private void next() {
        Runnable following = waiting;
        running = false;
        waiting = null;
        if (following != null) {
            following.run();
        }
    }
}
