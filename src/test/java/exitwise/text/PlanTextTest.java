package exitwise.text;

import static exitwise.drawing.Examples.WING_SINKS;
import static exitwise.drawing.Examples.wing;
import static exitwise.drawing.Examples.wingLabelled;
import static org.assertj.core.api.Assertions.assertThat;

import exitwise.drawing.Examples;
import exitwise.edit.NetworkGenerator;
import exitwise.model.Building;
import exitwise.model.Objective;
import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.model.Sink;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTextTest {
    private static final RoutedPlan PLAN = Examples.plan(wing(), WING_SINKS);
    private static final Units UNITS = Units.metric(wing().settings());

    @ParameterizedTest
    @CsvSource({"0, A", "25, Z", "26, AA", "701, ZZ", "702, AAA"})
    void lettersGoOnPastZ(int zone, String letter) {
        assertThat(PlanText.letter(zone)).isEqualTo(letter);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|''", "1|A", "2|A and B", "3|A, B and C", "5|A, B, C and 2 more"})
    void longListsAreCutShort(int count, String text) {
        assertThat(PlanText.list(
                        IntStream.range(0, count).mapToObj(PlanText::letter).toList(), 3))
                .isEqualTo(text);
    }

    @Test
    void onlyAProvenPlanIsCalledOptimal() {
        RoutedPlan own =
                Examples.stated(wing(), Objective.REGRET, WING_SINKS, false, true, 9, 7, 20, 130, 20.0, 123.0, null);
        assertThat(PlanText.standing(PLAN, UNITS))
                .isEqualTo("Optimal: no plan with 2 exits has a smaller worst-case regret.");
        assertThat(PlanText.standing(own, UNITS)).startsWith("Not optimal").contains("7 s");
        assertThat(PlanText.standing(Examples.stopped(PLAN), UNITS))
                .startsWith("Unproven")
                .contains("3 s");
    }

    @Test
    void aPlanForOneScenarioFallsShortInThatScenario() {
        RoutedPlan own =
                Examples.stated(wing(), Objective.MAX, WING_SINKS, false, true, 7, 7, 20, 130, 20.0, 123.0, null);
        assertThat(PlanText.standing(own, UNITS))
                .isEqualTo("Not optimal: another plan does better in a full building.");
    }

    @Test
    void notesAppearOnlyWhereTheyApply() {
        assertThat(PlanText.emptyRoomsNote(wing()).orElseThrow())
                .startsWith("1 room may be empty")
                .contains("checked");
        assertThat(PlanText.emptyRoomsNote(NetworkGenerator.generate(NetworkGenerator.Shape.UNIFORM, 3, 1)))
                .isEmpty();
        assertThat(PlanText.occupiedExitsNote(PLAN)).isEmpty();
        Sink inGym = new Sink(new Place.OnVertex("gym"), List.of("gym", "porch"));
        assertThat(PlanText.occupiedExitsNote(Examples.plan(wing(), List.of(WING_SINKS.get(0), inGym)))
                        .orElseThrow())
                .startsWith("Exit B is inside an occupied room");
    }

    @Test
    void aZoneSumsItsRooms() {
        assertThat(ZoneSummary.of(Routes.of(wing(), WING_SINKS)).get(0))
                .isEqualTo(new ZoneSummary(0, WING_SINKS.get(0).place(), 2, 5, 34, 34.5));
    }

    @Test
    void directionsNameThePlacesOnTheWay() {
        Directions directions = new Directions(Routes.of(wing(), WING_SINKS), UNITS);
        assertThat(directions.from(2)).isEqualTo("Go through Hall to exit A, 4.5 m from Lab toward Hall.");
        assertThat(directions.from(3)).isEqualTo("Go to exit B, at Porch.");
        assertThat(directions.from(4)).isEqualTo("Leave by exit B, which is here.");
    }

    @Test
    void aJunctionWithoutALabelIsKnownByItsRoom() {
        Directions directions = allTo(wingLabelled("Lab", ""), "lab");
        assertThat(directions.from(4)).isEqualTo("Go through Gym and past Store to exit A, at Lab.");
        assertThat(directions.from(2)).isEqualTo("Go to exit A, at Lab.");
    }

    @Test
    void aLongWayIsCutShort() {
        assertThat(allTo(NetworkGenerator.generate(NetworkGenerator.Shape.PATH, 50, 1), "v49")
                        .from(0))
                .isEqualTo("Go through v1, v2, v3, v4, v5, v6 and 42 more places to exit A, at v49.");
    }

    private static Directions allTo(Building building, String exit) {
        List<String> ids = building.rooms().stream().map(Room::id).toList();
        return new Directions(Routes.of(building, List.of(new Sink(new Place.OnVertex(exit), ids))), UNITS);
    }
}
