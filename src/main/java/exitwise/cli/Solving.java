package exitwise.cli;

import exitwise.io.SavedPlan;
import exitwise.io.read.Imported;
import exitwise.model.Network;
import exitwise.model.Objective;
import exitwise.model.Plan;
import exitwise.solver.Method;
import exitwise.solver.Solver;
import exitwise.text.Units;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** Runs the solver as the flags say, with a line of progress on a terminal. */
final class Solving {
    private static final long QUIET_NANOS = 300_000_000;

    private final Terminal terminal;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "scenarios (the fast default) or paper. Both are exact.")
    private Method method = Method.SCENARIOS;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "Stop after this long on a file, and give the best plan so far.")
    private @Nullable Duration timeLimit;

    Solving(Terminal terminal) {
        this.terminal = terminal;
    }

    Plan solve(Network network, Objective objective) {
        return run(objective, solver -> solver.solve(network));
    }

    Plan evaluate(SavedPlan saved) {
        return run(saved.objective(), solver -> solver.evaluate(saved.network(), saved.sinks()));
    }

    /** Returns the file's own plan with fresh figures or, for a network, the plan of least max regret. */
    Plan planOf(Imported opened) {
        SavedPlan saved = opened.plan();
        return saved == null ? solve(opened.network(), Objective.REGRET) : evaluate(saved);
    }

    private Plan run(Objective objective, Function<Solver, Plan> call) {
        Solver solver = new Solver().method(method).objective(objective);
        if (timeLimit != null) {
            solver = solver.timeLimit(timeLimit);
        }
        if (terminal.watched()) {
            long start = System.nanoTime();
            solver = solver.onProgress(best -> {
                long elapsed = System.nanoTime() - start;
                if (elapsed >= QUIET_NANOS) {
                    terminal.showProgress(progressLine(best, Duration.ofNanos(elapsed)));
                }
            });
        }
        try {
            return call.apply(solver);
        } finally {
            terminal.clearProgress();
        }
    }

    private static String progressLine(Plan best, Duration elapsed) {
        Units units = Units.metric(best.network().settings());
        return "Solving, " + elapsed.toSeconds() + " s: max regret between " + units.preciseCost(best.lowerBound())
                + " and " + units.preciseCost(best.maxRegret());
    }

    static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String typed) {
            double seconds = Values.number(typed);
            if (seconds < 0) {
                throw Values.refused(typed, "0 or more seconds");
            }
            return Duration.ofNanos(Math.round(seconds * 1e9));
        }
    }
}
