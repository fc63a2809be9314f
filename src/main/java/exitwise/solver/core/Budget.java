package exitwise.solver.core;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Decides when one call to the solver must end. Every long loop, on any thread, polls it. */
public final class Budget implements AutoCloseable {
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final Thread owner = Thread.currentThread();
    private final long start = System.nanoTime();
    private final long allowedNanos;
    private final BooleanSupplier stopped;
    private final LongAdder passes = new LongAdder();
    private Runnable onPoll = () -> {};
    private volatile boolean closed;

    public Budget(@Nullable Duration limit, BooleanSupplier stopped) {
        allowedNanos = (limit == null || limit.compareTo(FOREVER) > 0 ? FOREVER : limit).toNanos();
        this.stopped = stopped;
    }

    /** Sets what the calling thread does whenever it polls, so that it can report from inside a long search. */
    public void onPoll(Runnable action) {
        onPoll = action;
    }

    /** Throws a {@link CancellationException} if the call must end. */
    public void poll() {
        if (closed || stopped.getAsBoolean() || owner.isInterrupted() || System.nanoTime() - start > allowedNanos) {
            throw new CancellationException("Solving was stopped.");
        }
        if (Thread.currentThread().equals(owner)) {
            onPoll.run();
        }
    }

    /** Counts one sweep over the tree, for the benchmark. */
    public void countPass() {
        passes.increment();
    }

    public long passes() {
        return passes.sum();
    }

    /** Ends the work that other threads still do for this call. */
    @Override
    public void close() {
        closed = true;
    }
}
