package exitwise.io;

import exitwise.model.Building;
import exitwise.model.Goal;
import exitwise.model.Routes;
import exitwise.model.Sink;
import java.util.List;

/** What is kept of a plan file. Its figures are never trusted: the solver works them out again from these. */
public record SavedRoutes(Routes routes, Goal goal) {
    public Building building() {
        return routes.building();
    }

    public List<Sink> sinks() {
        return routes.sinks();
    }
}
