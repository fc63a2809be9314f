package exitwise.solver.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Shares independent jobs among threads. The calling thread works too, and results keep the order of the jobs. */
public record Workers(int threads, Budget budget) {
    private static final long POLL_MILLIS = 20;
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(job -> {
        Thread thread = new Thread(job, "exitwise-solver");
        thread.setDaemon(true);
        return thread;
    });

    public Workers alone() {
        return new Workers(1, budget);
    }

    public <T, R> List<R> map(List<T> jobs, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(jobs.size());
        AtomicInteger next = new AtomicInteger();
        Runnable takeJobs = () -> {
            for (int job = next.getAndIncrement(); job < jobs.size(); job = next.getAndIncrement()) {
                budget.poll();
                results.set(job, work.apply(jobs.get(job)));
            }
        };
        List<Future<?>> helpers = new ArrayList<>();
        for (int helper = 1; helper < Math.min(threads, jobs.size()); helper++) {
            helpers.add(HELPERS.submit(takeJobs));
        }
        takeJobs.run();
        for (Future<?> helper : helpers) {
            while (!hasEnded(helper)) {
                budget.poll();
            }
        }
        return IntStream.range(0, jobs.size()).mapToObj(results::get).toList();
    }

    private static boolean hasEnded(Future<?> helper) {
        try {
            helper.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillWorking) {
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }
}
