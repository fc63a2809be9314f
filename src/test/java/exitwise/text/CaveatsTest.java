package exitwise.text;

import static exitwise.drawing.Examples.WING_SINKS;
import static exitwise.drawing.Examples.wing;
import static org.assertj.core.api.Assertions.assertThat;

import exitwise.drawing.Examples;
import exitwise.drawing.TwoFloors;
import exitwise.model.Building;
import exitwise.model.Cost;
import exitwise.model.ExitRule;
import exitwise.model.Routes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CaveatsTest {
    @ParameterizedTest
    @EnumSource(Cost.class)
    void aPartIsNeverCalledTheFullBuilding(Cost cost) {
        Building part =
                wing().withSettings(wing().settings().withCost(cost)).withLeftOut(List.of("Left out the annex."));
        String verdict =
                String.join(" ", PlanText.verdict(Examples.plan(part, WING_SINKS), Units.metric(part.settings())));
        assertThat(verdict).containsPattern("[Pp]art of (the )?building").doesNotContainIgnoringCase("full building");
        assertThat(PlanText.fullCase(part)).isEqualTo("This part, full");
    }

    @Test
    void onlyAnExitThatIsYetToBeBuiltIsCalledProposed() {
        Routes routes = TwoFloors.zones(TwoFloors.building()).routes();
        assertThat(PlanText.exitName(routes, 0)).isEqualTo("Exit A");
        assertThat(PlanText.exitName(routes, 1)).isEqualTo("Exit B (proposed)");
        assertThat(PlanText.proposedNote(routes))
                .hasValue("Exit B is proposed. The figures hold only once it is built.");
        Building built = routes.building()
                .withEachRoom(room -> room.id().equals("side") ? room.withExit(ExitRule.EXISTING) : room);
        assertThat(PlanText.proposedNote(TwoFloors.zones(built).routes())).isEmpty();
    }

    @Test
    void withoutAnyDoorEveryExitIsProposed() {
        Building study = wing().withEachRoom(room -> room.withExit(ExitRule.ALLOWED));
        assertThat(PlanText.proposedNote(Routes.of(study, WING_SINKS)))
                .hasValue("Every exit is proposed, since none is marked as existing.");
    }
}
