package exitwise.solver;

import exitwise.model.Plan;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Tells a listener of the newest standing, seldom enough that solving keeps most of the time. */
final class ProgressReporter implements Runnable {
    private static final long LEAST_PAUSE = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int WORK_PER_REPORT = 10;

    private final BestSoFar standing;
    private final Consumer<Plan> listener;
    private long nextReport = System.nanoTime() + LEAST_PAUSE;
    private int reportedChanges = -1;

    ProgressReporter(BestSoFar standing, Consumer<Plan> listener) {
        this.standing = standing;
        this.listener = listener;
    }

    @Override
    public void run() {
        if (standing.changes() == reportedChanges || System.nanoTime() - nextReport < 0) {
            return;
        }
        long start = System.nanoTime();
        reportedChanges = standing.changes();
        listener.accept(standing.unfinished());
        long end = System.nanoTime();
        nextReport = end + Math.max(LEAST_PAUSE, WORK_PER_REPORT * (end - start));
    }
}
