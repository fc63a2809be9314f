package exitwise.solver;

import exitwise.model.Network;
import exitwise.model.Objective;
import exitwise.model.Outcome;
import exitwise.model.Plan;
import exitwise.model.Scenario;
import exitwise.model.Sink;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds the k sinks and blocks of least max regret on a tree, exactly. Set it up, then make one blocking call at a
 * time; {@link #stop()} alone may be called from any thread. Input that cannot be solved raises a
 * {@link exitwise.model.BadInputException}.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Solver {
    public Solver method(Method method) {
        throw pending();
    }

    public Solver objective(Objective objective) {
        throw pending();
    }

    /** Limits each call, counted from its start. */
    public Solver timeLimit(Duration limit) {
        throw pending();
    }

    /** Sets how many threads may work; by default, one for each processor. The result does not depend on it. */
    public Solver threads(int count) {
        throw pending();
    }

    /** Reports the best plan so far, with both bounds, at most ten times a second and on the solving thread. */
    public Solver onProgress(Consumer<Plan> listener) {
        throw pending();
    }

    /** Ends the running call, and every later one, within 200 ms. Interrupting the solving thread does the same. */
    public void stop() {
        throw pending();
    }

    /** Returns an optimal plan or, if stopped, the best so far, which is not {@linkplain Plan#finished finished}. */
    public Plan solve(Network network) {
        throw pending();
    }

    /** Works out every figure of the given sinks, and whether they are optimal. Stops as {@link #solve} does. */
    public Plan evaluate(Network network, List<Sink> sinks) {
        throw pending();
    }

    /**
     * Compares the given sinks with the best plan for one scenario.
     *
     * @throws java.util.concurrent.CancellationException if stopped
     */
    public Outcome outcome(Network network, List<Sink> sinks, Scenario scenario) {
        throw pending();
    }

    /**
     * Returns scenarios that prove the plan's lower bound: every plan has at least that regret in one of them, and
     * none can be left out. The list is empty if the bound is 0.
     *
     * @throws java.util.concurrent.CancellationException if stopped
     */
    public List<Outcome> proof(Plan plan) {
        throw pending();
    }

    private static UnsupportedOperationException pending() {
        return new UnsupportedOperationException("The solver is not written yet");
    }
}
