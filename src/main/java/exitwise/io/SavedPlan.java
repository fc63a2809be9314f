package exitwise.io;

import exitwise.model.Network;
import exitwise.model.Objective;
import exitwise.model.Sink;
import java.util.List;

/** What is kept of a plan file. Its figures are never trusted: the solver works them out again from these. */
public record SavedPlan(Network network, List<Sink> sinks, Objective objective) {
    public SavedPlan {
        sinks = List.copyOf(sinks);
    }
}
