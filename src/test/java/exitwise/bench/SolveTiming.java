package exitwise.bench;

import exitwise.model.Network;
import exitwise.model.Plan;
import exitwise.solver.CountedSolve;
import exitwise.solver.Solver;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One network, solved until the time is steady enough.
 *
 * @param seconds the median of the runs
 * @param peakBytes the sum of the heap's pools, each at its fullest, so garbage counts too
 */
record SolveTiming(Plan plan, double seconds, long passes, long peakBytes) {
    private static final int MOST_RUNS = 15;
    private static final double ENOUGH_SECONDS = 1;

    static SolveTiming of(Solver solver, Network network) {
        List<MemoryPoolMXBean> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .toList();
        List<Double> runs = new ArrayList<>();
        double total = 0;
        long peak = 0;
        CountedSolve last;
        do {
            System.gc();
            heap.forEach(MemoryPoolMXBean::resetPeakUsage);
            long start = System.nanoTime();
            last = CountedSolve.of(solver, network);
            runs.add((System.nanoTime() - start) / 1e9);
            total += runs.get(runs.size() - 1);
            peak = Math.max(
                    peak,
                    heap.stream()
                            .mapToLong(pool -> pool.getPeakUsage().getUsed())
                            .sum());
        } while (runs.size() < MOST_RUNS && total < ENOUGH_SECONDS);
        Collections.sort(runs);
        return new SolveTiming(last.plan(), runs.get(runs.size() / 2), last.passes(), peak);
    }
}
