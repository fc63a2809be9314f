package exitwise.solver;

import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Tells a listener of the newest standing, seldom enough that solving keeps most of the time. */
final class ProgressReporter implements Runnable {
    private static final long LEAST_PAUSE = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int WORK_PER_REPORT = 10;

    private final IntSupplier changes;
    private final Runnable report;
    private long nextReport = System.nanoTime() + LEAST_PAUSE;
    private int reportedChanges = -1;

    ProgressReporter(IntSupplier changes, Runnable report) {
        this.changes = changes;
        this.report = report;
    }

    @Override
    public void run() {
        if (changes.getAsInt() == reportedChanges || System.nanoTime() - nextReport < 0) {
            return;
        }
        long start = System.nanoTime();
        reportedChanges = changes.getAsInt();
        report.run();
        long end = System.nanoTime();
        nextReport = end + Math.max(LEAST_PAUSE, WORK_PER_REPORT * (end - start));
    }
}
