package exitwise.ui.state;

import exitwise.model.BadInputException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;
import org.jspecify.annotations.Nullable;

/** Runs slow work off the JavaFX thread, and brings its result or its failure back. */
public final class Tasks {
    private final ExecutorService executor = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "exitwise-worker");
        thread.setDaemon(true);
        return thread;
    });
    private final Dialogs dialogs;
    private final Map<Task<?>, String> running = new LinkedHashMap<>();
    private final ReadOnlyStringWrapper activity = new ReadOnlyStringWrapper("");

    Tasks(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    /** A line of work of which only the newest matters: starting more interrupts the last, and drops its result. */
    public final class Latest {
        private @Nullable Task<?> task;

        private Latest() {}

        public <T> void run(Callable<T> work, Consumer<T> done) {
            cancel();
            task = task(work, done, failure -> show("That could not be done", failure));
            start("", task);
        }

        public void cancel() {
            if (task != null) {
                task.setOnSucceeded(null);
                task.setOnFailed(null);
                task.cancel();
                task = null;
            }
        }
    }

    public Latest latest() {
        return new Latest();
    }

    /**
     * Starts some work.
     *
     * @param doing for the status bar, such as "Saving"; may be empty
     * @param failure heads the dialog that shows the message of a {@link BadInputException} or {@link IOException}
     * @param done takes the result, on the JavaFX thread
     */
    public <T> void run(String doing, String failure, Callable<T> work, Consumer<T> done) {
        start(doing, task(work, done, fault -> show(failure, fault)));
    }

    /** Starts some work, and leaves its failure to the caller. */
    <T> void attempt(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        start("", task(work, done, failed));
    }

    private static <T> Task<T> task(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Task<T> task = new Task<>() {
            @Override
            protected T call() throws Exception {
                return work.call();
            }
        };
        task.setOnSucceeded(event -> done.accept(task.getValue()));
        task.setOnFailed(event -> failed.accept(task.getException()));
        return task;
    }

    /** Starts a task whose outcome the caller handles. */
    public void start(String doing, Task<?> task) {
        running.put(task, doing);
        updateActivity();
        task.stateProperty().addListener((property, before, state) -> {
            if (state != Worker.State.SCHEDULED && state != Worker.State.RUNNING) {
                running.remove(task);
                updateActivity();
            }
        });
        executor.execute(task);
    }

    /** Tells the user of a failure, in the way that suits its kind. */
    public void show(String heading, Throwable failure) {
        if (failure instanceof BadInputException || failure instanceof IOException) {
            dialogs.error(heading, String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            dialogs.error(heading, "There is not enough memory. Start Java with more, as in java -Xmx4g.");
        } else {
            dialogs.unexpected(failure);
        }
    }

    /** Returns what the newest named task is doing, or nothing. */
    public ReadOnlyStringProperty activity() {
        return activity.getReadOnlyProperty();
    }

    public boolean isIdle() {
        return running.isEmpty();
    }

    /** Drops all work, for good. */
    public void cancelAll() {
        for (Task<?> task : List.copyOf(running.keySet())) {
            task.setOnSucceeded(null);
            task.setOnFailed(null);
            task.cancel();
        }
    }

    private void updateActivity() {
        activity.set(running.values().stream().filter(doing -> !doing.isEmpty()).reduce("", (older, newer) -> newer));
    }
}
