package exitwise.bench;

import exitwise.edit.NetworkGenerator.Shape;
import exitwise.model.Cost;
import exitwise.model.Network;
import exitwise.model.Plan;
import exitwise.solver.Method;
import exitwise.solver.RandomTrees;
import exitwise.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Times the solver on every shape of the generator, and prints Markdown tables. Arguments pick among the parts
 * {@code sizes}, {@code variants} and {@code awkward}; with none, all run.
 */
public final class SolverBenchmark {
    private static final int ALL_THREADS = Runtime.getRuntime().availableProcessors();
    private static final Duration LIMIT = Duration.ofSeconds(30);
    private static final Duration WARM_UP = Duration.ofSeconds(10);
    private static final int MOST_VERTICES_FOR_PAPER = 200;
    private static final int[][] SIZES = {{200, 4}, {1_000, 8}, {10_000, 8}, {10_000, 32}, {100_000, 8}};

    private SolverBenchmark() {}

    public static void main(String[] args) {
        List<String> parts = args.length == 0 ? List.of("sizes", "variants", "awkward") : List.of(args);
        print(
                "Java %s, %d processors, %d MB heap%n",
                Runtime.version(), ALL_THREADS, Runtime.getRuntime().maxMemory() >> 20);
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP.toNanos(); ) {
            for (Shape shape : Shape.values()) {
                new Solver().solve(HardNetworks.plain(shape, 1_000, 8));
            }
        }
        if (parts.contains("sizes")) {
            compareMethods();
        }
        if (parts.contains("variants")) {
            timeVariants();
        }
        if (parts.contains("awkward")) {
            timeAwkwardCases();
        }
    }

    private static void compareMethods() {
        printHeader("Vertices, k | Method");
        for (int[] size : SIZES) {
            Function<Shape, Network> networks = shape -> HardNetworks.plain(shape, size[0], size[1]);
            String name = String.format(Locale.ROOT, "%,d, %d | ", size[0], size[1]);
            List<Plan> alone = row(name + "1 thread", solver().threads(1), networks);
            if (!alone.equals(row(name + ALL_THREADS + " threads", solver(), networks))) {
                throw new IllegalStateException("The plans depend on the number of threads, or one was stopped.");
            }
            if (size[0] <= MOST_VERTICES_FOR_PAPER) {
                row(name + "paper", solver().method(Method.PAPER), networks);
            }
        }
    }

    private static void timeVariants() {
        printHeader("Vertices, k | Variant");
        row("300, 6 | 30 doors", solver(), shape -> RandomTrees.withDoors(HardNetworks.plain(shape, 300, 6), 30, 1));
        row(
                "1,000, 8 | 50 doors",
                solver(),
                shape -> RandomTrees.withDoors(HardNetworks.plain(shape, 1_000, 8), 50, 1));
        for (int k : new int[] {1, 3}) {
            row(
                    "60, " + k + " | 20 rooms skipped",
                    solver(),
                    shape -> HardNetworks.withEmptyRooms(HardNetworks.plain(shape, 60, k), 20));
        }
        Function<Shape, Network> center = shape -> {
            Network network = HardNetworks.plain(shape, 1_000, 8);
            return network.withSettings(network.settings().withCost(Cost.CENTER));
        };
        row("1,000, 8 | k-center", solver(), center);
        row("1,000, 8 | k-center, paper", solver().method(Method.PAPER), center);
    }

    private static void timeAwkwardCases() {
        print("%n| Case | Time | Peak heap | Ends after a stop at 0.5 s |%n|---|---|---|---|");
        HardNetworks.awkward().forEach((name, supplier) -> {
            Network network = supplier.get();
            SolveTiming timing = SolveTiming.of(solver(), network);
            SolveTiming cut = SolveTiming.of(new Solver().timeLimit(Duration.ofMillis(500)), network);
            print(
                    "| %s | %s | %d MB | %s |",
                    name,
                    timing.plan().finished() ? time(timing.seconds()) : "stopped at " + time(timing.seconds()),
                    timing.peakBytes() >> 20,
                    cut.plan().finished() ? "done before" : time(cut.seconds() - 0.5));
        });
    }

    private static void printHeader(String first) {
        print("%n| %s | Mean | Slowest | Passes | ns a vertex and pass | Peak heap |%n|%s", first, "---|".repeat(7));
    }

    /** Prints the figures over the shapes that finish, names those that do not, and returns all the plans. */
    private static List<Plan> row(String name, Solver solver, Function<Shape, Network> networks) {
        List<SolveTiming> all = new ArrayList<>();
        for (Shape shape : Shape.values()) {
            all.add(SolveTiming.of(solver, networks.apply(shape)));
        }
        List<SolveTiming> done =
                all.stream().filter(run -> run.plan().finished()).toList();
        SolveTiming slowest = done.stream()
                .max(Comparator.comparingDouble(SolveTiming::seconds))
                .orElseThrow();
        double seconds = done.stream().mapToDouble(SolveTiming::seconds).sum();
        long passes = done.stream().mapToLong(SolveTiming::passes).sum();
        print(
                "| %s | %s | %s (%s)%s | %,d | %.1f | %d MB |",
                name,
                time(seconds / done.size()),
                time(slowest.seconds()),
                shape(slowest),
                all.stream()
                        .filter(run -> !run.plan().finished())
                        .map(run -> "; " + shape(run) + " not done in " + LIMIT.toSeconds() + " s")
                        .collect(Collectors.joining()),
                passes / done.size(),
                seconds * 1e9 / passes / slowest.plan().network().vertices().size(),
                all.stream().mapToLong(SolveTiming::peakBytes).max().orElseThrow() >> 20);
        return all.stream().map(SolveTiming::plan).toList();
    }

    private static Solver solver() {
        return new Solver().timeLimit(LIMIT);
    }

    private static String shape(SolveTiming run) {
        return run.plan().network().name().replaceFirst("-.*", "");
    }

    private static String time(double seconds) {
        return seconds < 1
                ? String.format(Locale.ROOT, seconds < 0.01 ? "%.1f ms" : "%.0f ms", seconds * 1e3)
                : String.format(Locale.ROOT, "%.1f s", seconds);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
