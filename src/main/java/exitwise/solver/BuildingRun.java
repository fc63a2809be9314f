package exitwise.solver;

import exitwise.model.RoutedOutcome;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.List;

/** One call to the {@link BuildingSolver}, which describes each kind, on a building that has passed its checks. */
interface BuildingRun {
    RoutedPlan solve();

    RoutedPlan evaluate(Routes routes);

    RoutedOutcome outcome(Routes routes, Scenario scenario);

    List<RoutedOutcome> proof(RoutedPlan plan);
}
