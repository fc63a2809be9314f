package exitwise.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The saves and exports that have yet to end. They run in turn, so an older one never overtakes a newer. */
final class WriteQueue {
    private final Tasks tasks;
    private final Deque<Runnable> unwritten = new ArrayDeque<>();
    private @Nullable Runnable waiting;

    WriteQueue(Tasks tasks) {
        this.tasks = tasks;
    }

    <T> void add(String doing, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Runnable write = () -> tasks.attempt(doing, work, result -> end(() -> done.accept(result)), fault -> {
            waiting = null;
            end(() -> failed.accept(fault));
        });
        unwritten.add(write);
        if (unwritten.size() == 1) {
            write.run();
        }
    }

    boolean isEmpty() {
        return unwritten.isEmpty();
    }

    /**
     * Runs the action once all is written. It is dropped if a write fails, so that the user sees the failure with their
     * work still there, and if a later action takes its place.
     */
    void whenWritten(Runnable action) {
        waiting = action;
        release();
    }

    private void end(Runnable outcome) {
        unwritten.remove();
        if (!unwritten.isEmpty()) {
            unwritten.element().run();
        }
        outcome.run();
        release();
    }

    private void release() {
        Runnable action = waiting;
        if (action != null && unwritten.isEmpty()) {
            waiting = null;
            action.run();
        }
    }
}
