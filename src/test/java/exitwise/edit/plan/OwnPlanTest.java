package exitwise.edit.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.flow.RandomRun;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.SinkMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The examples use the path a-b-c-d-e-f, with the side room s at c, exits at a and e, and the border at b-c. */
class OwnPlanTest {
    private static final int BORDER = 1;

    @Test
    void anExitMovesWithinItsZoneAndNothingElseChanges() {
        assertThat(plan().moveExit(0, new Place.OnEdge("a", "b", 1)).sinks())
                .containsExactly(new Sink(new Place.OnEdge("a", "b", 1), List.of("a", "b")), sink("e", "cdefs"));
    }

    @Test
    void anExitPushesTheBorderAheadOfIt() {
        assertThat(plan().moveExit(0, at("c")).sinks()).containsExactly(sink("c", "abcs"), sink("e", "def"));
    }

    @Test
    void anExitThatPassesAnotherSendsEveryoneToTheNearest() {
        assertThat(plan().moveExit(0, at("f")).sinks()).containsExactly(sink("f", "f"), sink("e", "abcdes"));
    }

    @Test
    void anExitThatWouldLeaveADoorIdleSendsEveryoneToTheNearest() {
        Building building = Building.of(
                Settings.of(1).withK(2),
                List.of(Room.of("a", 1, 2), Room.of("b", 1, 2), Room.of("c", 1, 2), Room.junction("d")),
                List.of(Corridor.of("a", "b", 5), Corridor.of("b", "c", 5), Corridor.of("b", "d", 1)));
        OwnPlan plan = new OwnPlan(Routes.of(building, List.of(sink("a", "a"), sink("d", "bcd"))));
        assertThat(plan.moveExit(0, at("c")).sinks()).containsExactly(sink("c", "c"), sink("d", "abd"));
    }

    @Test
    void aBorderSlidesBetweenTheTwoExitsAndTakesSideRoomsAlong() {
        assertThat(plan().borders()).containsExactly(BORDER);
        assertThat(plan().placesFor(BORDER)).containsExactlyInAnyOrder(0, 1, 2, 3);
        assertThat(plan().moveBorder(BORDER, 3).sinks()).containsExactly(sink("a", "abcds"), sink("e", "ef"));
        assertThat(plan().moveBorder(BORDER, 0).sinks()).containsExactly(sink("a", "a"), sink("e", "bcdefs"));
        assertThatThrownBy(() -> plan().moveBorder(BORDER, 4)).hasMessageContaining("between two exits");
    }

    @Test
    void theRulesForExitsHold() {
        OwnPlan forbidden = plan(SinkMode.ANYWHERE, "b", ExitRule.FORBIDDEN);
        assertThatThrownBy(() -> forbidden.moveExit(0, at("b"))).hasMessageContaining("No exit may go");
        assertThatThrownBy(() -> forbidden.moveExit(0, new Place.OnEdge("a", "b", 1)))
                .hasMessageContaining("No exit may go");
        assertThatThrownBy(() -> plan(SinkMode.ANYWHERE, "a", ExitRule.EXISTING).moveExit(0, at("b")))
                .hasMessageContaining("already exists");
        assertThatThrownBy(
                        () -> plan(SinkMode.VERTICES, "a", ExitRule.ALLOWED).moveExit(0, new Place.OnEdge("a", "b", 1)))
                .hasMessageContaining("rooms and junctions");
        assertThatThrownBy(() -> plan().moveExit(0, at("e"))).hasMessageContaining("Another exit");
    }

    @Test
    void everyMoveOnSeededTreesGivesAValidPlan() {
        for (int seed = 0; seed < 150; seed++) {
            RandomRun run = RandomRun.whole(seed);
            Building building = run.building();
            Routes routes = Routes.of(building, run.sinks());
            OwnPlan plan = new OwnPlan(routes);
            for (int border : plan.borders()) {
                for (int target : plan.placesFor(border)) {
                    List<Integer> expected = new ArrayList<>(plan.borders());
                    expected.set(expected.indexOf(border), target);
                    assertThat(new OwnPlan(Routes.of(building, plan.moveBorder(border, target))).borders())
                            .containsExactlyInAnyOrderElementsOf(expected);
                }
            }
            for (Corridor corridor : building.corridors()) {
                boolean free = Stream.of(corridor.from(), corridor.to())
                        .map(building::indexOf)
                        .allMatch(v -> routes.zone(v) == 0 || routes.next(v) != Routes.NONE);
                Place place = corridor.length() > 0
                        ? new Place.OnEdge(corridor.from(), corridor.to(), 0.5)
                        : at(corridor.from());
                if (free) {
                    Routes moved = Routes.of(building, plan.moveExit(0, place));
                    assertThat(moved.sinks().get(0).place()).isEqualTo(place);
                }
            }
        }
    }

    private static OwnPlan plan() {
        return plan(SinkMode.ANYWHERE, "a", ExitRule.ALLOWED);
    }

    private static OwnPlan plan(SinkMode mode, String ruled, ExitRule rule) {
        Building building = Building.of(
                Settings.of(1).withK(2).withSinks(mode),
                ids("abcdefs").stream()
                        .map(id -> Room.of(id, 1, 2).withExit(id.equals(ruled) ? rule : ExitRule.ALLOWED))
                        .toList(),
                Stream.of("ab", "bc", "cd", "de", "ef", "cs")
                        .map(ends -> Corridor.of(ends.substring(0, 1), ends.substring(1), 2))
                        .toList());
        return new OwnPlan(Routes.of(building, List.of(sink("a", "ab"), sink("e", "cdefs"))));
    }

    private static Sink sink(String room, String block) {
        return new Sink(at(room), ids(block));
    }

    private static Place at(String room) {
        return new Place.OnVertex(room);
    }

    private static List<String> ids(String letters) {
        return letters.chars().mapToObj(Character::toString).toList();
    }
}
