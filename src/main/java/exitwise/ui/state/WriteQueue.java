package exitwise.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The saves and exports that have yet to end. Those of one line run in turn, so an older one never overtakes a newer.
 * Lines do not wait for each other, so work can be saved elsewhere while a drive hangs.
 */
final class WriteQueue {
    private final Tasks tasks;
    private final Map<String, Deque<Runnable>> unwritten = new HashMap<>();

    private @Nullable Runnable waiting;

    WriteQueue(Tasks tasks) {
        this.tasks = tasks;
    }

    <T> void add(String line, String doing, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Runnable write = () -> tasks.attempt(doing, work, result -> end(line, () -> done.accept(result)), fault -> {
            waiting = null;
            end(line, () -> failed.accept(fault));
        });
        Deque<Runnable> writes = unwritten.computeIfAbsent(line, unused -> new ArrayDeque<>());
        writes.add(write);
        if (writes.size() == 1) {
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

    private void end(String line, Runnable outcome) {
        Deque<Runnable> writes = Objects.requireNonNull(unwritten.get(line));
        writes.remove();
        if (writes.isEmpty()) {
            unwritten.remove(line);
        } else {
            writes.element().run();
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
