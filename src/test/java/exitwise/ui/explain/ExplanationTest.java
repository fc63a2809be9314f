package exitwise.ui.explain;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.io.Samples;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Objective;
import exitwise.model.Place;
import exitwise.model.Plan;
import exitwise.model.Room;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.Technique;
import exitwise.text.Units;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    @Test
    void aLoneRoomBetweenItsExtremesIsNamedWithItsPeople() {
        Building building = Samples.load("narrow-door");
        Scenario half = Scenario.allMax(building).withWeight(building.indexOf("hall"), 40);

        assertThat(Explanation.scenario(building, half)).isEqualTo("No room is full. Hall holds 40 people.");
    }

    @Test
    void boundsThatDifferOnlyByRoundingProveAPlanTheBest() {
        Building pair = Building.of(
                Settings.of(1), List.of(Room.of("a", 1, 2), Room.of("b", 1, 2)), List.of(Corridor.of("a", "b", 3)));
        List<Sink> sinks = List.of(new Sink(new Place.OnVertex("a"), List.of("a", "b")));
        Plan figures = new Plan(
                pair.network(), Objective.REGRET, sinks, true, true, Math.nextUp(1.0), 1, 4, 5, null, null, null);
        RoutedPlan plan = RoutedPlan.of(figures, Routes.of(pair, sinks), null, Technique.ENUMERATION);

        assertThat(Explanation.proofHeading(plan)).isEqualTo("Why no plan does better");
    }

    @Test
    void theBoundsOfASearchAreRoundedOutwards() {
        Building pair = Building.of(
                Settings.of(1), List.of(Room.of("a", 1, 2), Room.of("b", 1, 2)), List.of(Corridor.of("a", "b", 3)));
        List<Sink> sinks = List.of(new Sink(new Place.OnVertex("a"), List.of("a", "b")));
        Plan figures =
                new Plan(pair.network(), Objective.REGRET, sinks, false, true, 2.341, 1.239, 4, 5, null, null, null);
        RoutedPlan plan = RoutedPlan.of(figures, Routes.of(pair, sinks), null, Technique.SEARCH);

        assertThat(Explanation.proof(plan, 0, Units.metric(pair.settings()))).contains("at most 2.35", "at least 1.23");
    }
}
