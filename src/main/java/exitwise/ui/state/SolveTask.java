package exitwise.ui.state;

import exitwise.drawing.zones.Zones;
import exitwise.model.RoutedPlan;
import exitwise.solver.BuildingSolver;
import java.util.function.Function;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/** One call of the solver on a snapshot of the drawing. Its value is the best plan so far, until it ends. */
final class SolveTask extends Task<Solution> {
    /** A quick solve shows only its result, and a long one spends little on preparing pictures. */
    private static final long NANOS_BETWEEN_REPORTS = 400_000_000;

    private final BuildingSolver solver;
    private final Function<BuildingSolver, RoutedPlan> call;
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
    SolveTask(BuildingSolver solver, Function<BuildingSolver, RoutedPlan> call, String title, @Nullable Zones earlier) {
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

    private void report(RoutedPlan soFar) {
        if (System.nanoTime() - reported >= NANOS_BETWEEN_REPORTS) {
            updateValue(prepare(soFar));
            reported = System.nanoTime();
        }
    }

    private Solution prepare(RoutedPlan plan) {
        double seconds = (System.nanoTime() - started) / 1e9;
        Zones zones = Plans.zonesAfter(earlier, plan.routes());
        earlier = zones;
        return new Solution(plan, zones, title, seconds);
    }
}
