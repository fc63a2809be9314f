package exitwise.ui.state;

import exitwise.model.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** Runs slow work off the JavaFX thread, and brings its result or its failure back. */
public final class Tasks {
    private final Scheduler scheduler;
    private final Dialogs dialogs;
    private final List<Job<?>> running = new ArrayList<>();
    private final WriteQueue writes = new WriteQueue(this);
    private final ReadOnlyStringWrapper activity = new ReadOnlyStringWrapper("");

    Tasks(Dialogs dialogs, Scheduler scheduler) {
        this.dialogs = dialogs;
        this.scheduler = scheduler;
    }

    /** A line of work of which only the newest matters: starting more interrupts the last, and drops its result. */
    public final class Latest {
        private @Nullable Job<?> job;

        private Latest() {}

        public <T> void run(Callable<T> work, Consumer<T> done) {
            run("", work, done, failure -> show("That could not be done", failure));
        }

        <T> void run(String doing, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
            cancel();
            job = new Job<>(doing, work, done, failed);
            start(job);
        }

        public void cancel() {
            if (job != null) {
                job.drop();
                job = null;
            }
        }

        /** Tells whether a result is still to come. */
        boolean isBusy() {
            return running.contains(job);
        }
    }

    public Latest latest() {
        return new Latest();
    }

    /**
     * Starts some work that quitting may cut short. Use {@link #write} for work that writes a file.
     *
     * @param doing for the status bar, such as "Copying"; may be empty
     * @param failure heads the dialog that shows the message of a {@link BadInputException} or {@link IOException}
     * @param done takes the result, on the JavaFX thread
     */
    public <T> void run(String doing, String failure, Callable<T> work, Consumer<T> done) {
        attempt(doing, work, done, fault -> show(failure, fault));
    }

    /** Like {@link #run}, for a file other than the document's. They are written in turn, and quitting waits for them. */
    public <T> void write(String doing, String failure, Callable<T> work, Consumer<T> done) {
        writes.add("exports", doing, work, done, fault -> show(failure, fault));
    }

    /** Starts some work, and leaves its failure to the caller. */
    <T> void attempt(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        attempt("", work, done, failed);
    }

    <T> void attempt(String doing, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        start(new Job<>(doing, work, done, failed));
    }

    WriteQueue writes() {
        return writes;
    }

    Scheduler scheduler() {
        return scheduler;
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
        List.copyOf(running).forEach(Job::drop);
    }

    private void start(Job<?> job) {
        running.add(job);
        updateActivity();
        scheduler.inBackground(job);
    }

    private boolean forget(Job<?> job) {
        boolean wanted = running.remove(job);
        updateActivity();
        return wanted;
    }

    private void updateActivity() {
        activity.set(running.stream()
                .map(job -> job.doing)
                .filter(doing -> !doing.isEmpty())
                .reduce("", (older, newer) -> newer));
    }

    private final class Job<T> extends FutureTask<T> {
        private final String doing;
        private final Consumer<T> succeeded;
        private final Consumer<Throwable> failed;

        Job(String doing, Callable<T> work, Consumer<T> succeeded, Consumer<Throwable> failed) {
            super(work);
            this.doing = doing;
            this.succeeded = succeeded;
            this.failed = failed;
        }

        void drop() {
            forget(this);
            cancel(true);
        }

        @Override
        protected void done() {
            if (!isCancelled()) {
                scheduler.onWindowThread(this::deliver);
            }
        }

        private void deliver() {
            // It may have been dropped after it ended, with its result already on the way.
            if (!forget(this)) {
                return;
            }
            try {
                succeeded.accept(get());
            } catch (ExecutionException e) {
                failed.accept(e.getCause() == null ? e : e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
