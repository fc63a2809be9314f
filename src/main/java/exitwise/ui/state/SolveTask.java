package exitwise.ui.state;

import exitwise.drawing.Zones;
import exitwise.model.Plan;
import exitwise.solver.Solver;
import java.util.function.Function;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/** One call of the solver on a snapshot of the drawing. Its value is the best plan so far, until it ends. */
final class SolveTask extends Task<Solution> {
    /** A quick solve shows only its result, and a long one spends little on preparing pictures. */
    private static final long NANOS_BETWEEN_REPORTS = 400_000_000;

    private final Solver solver;
    private final Function<Solver, Plan> call;
    private final String title;
    private @Nullable Zones earlier;
    private long started;
    private long reported;

    /**
     * Prepares the call.
     *
     * @param title that of an own plan, or empty for the solver's
     * @param earlier the zones whose colours are to be kept
     */
    SolveTask(Solver solver, Function<Solver, Plan> call, String title, @Nullable Zones earlier) {
        this.solver = solver;
        this.call = call;
        this.title = title;
        this.earlier = earlier;
    }

    /** Makes the task end soon, with the best plan so far. */
    void stop() {
        solver.stop();
    }

    @Override
    protected Solution call() {
        started = System.nanoTime();
        reported = started;
        return prepare(call.apply(solver.onProgress(this::report)));
    }

    private void report(Plan soFar) {
        if (System.nanoTime() - reported >= NANOS_BETWEEN_REPORTS) {
            updateValue(prepare(soFar));
            reported = System.nanoTime();
        }
    }

    private Solution prepare(Plan plan) {
        double seconds = (System.nanoTime() - started) / 1e9;
        Zones zones = Plans.zonesAfter(earlier, plan.network(), plan.sinks());
        earlier = zones;
        return new Solution(plan, zones, title, seconds);
    }
}
