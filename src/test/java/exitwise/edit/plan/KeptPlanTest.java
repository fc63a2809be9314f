package exitwise.edit.plan;

import static exitwise.edit.plan.Ring.BUILDING;
import static exitwise.edit.plan.Ring.PLAN;
import static exitwise.edit.plan.Ring.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.edit.Selection;
import exitwise.edit.Structure;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Place;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Routing;
import exitwise.model.Sink;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class KeptPlanTest {
    @Test
    void anUneditedBuildingKeepsEvenTheLongWay() {
        KeptPlan kept = KeptPlan.on(BUILDING, PLAN);
        assertThat(kept.routes().routing()).isEqualTo(PLAN);
        assertThat(kept.note()).isEmpty();
    }

    @Test
    void aNewRoomTakesTheShortestWayAndIsNoShortCutForOthers() {
        Building edited = BUILDING.withGraph(
                Stream.concat(BUILDING.rooms().stream(), Stream.of(Room.of("n", 1, 2)))
                        .toList(),
                Stream.concat(
                                BUILDING.corridors().stream(),
                                Stream.of(Corridor.of("n", "c", 1), Corridor.of("n", "d", 2)))
                        .toList());
        KeptPlan kept = KeptPlan.on(edited, PLAN);
        assertThat(steps(kept.routes().routing())).isEqualTo("b>a c>b e>d f>b n>d");
        assertThat(kept.note()).isEmpty();
    }

    @Test
    void aRouteFollowsItsCorridorThroughASplit() {
        Building split = Structure.split(BUILDING, Ring.corridor(BUILDING, "b", "f"), new Point(10, 10));
        String j = Structure.newest(split).id();
        KeptPlan kept = KeptPlan.on(split, PLAN);
        assertThat(kept.routes().routing().next()).containsEntry("f", j).containsEntry(j, "b");
        assertThat(kept.rerouted()).isEmpty();
    }

    @Test
    void anExitInACorridorStaysOnItsSpotThroughASplit() {
        Routing plan = new OwnPlan(Ring.routes(BUILDING)).moveExit(0, new Place.OnEdge("b", "f", 7));
        Building split = Structure.split(BUILDING, Ring.corridor(BUILDING, "b", "f"), new Point(10, 10));
        KeptPlan kept = KeptPlan.on(split, plan);
        assertThat(kept.routes().sinks().get(0).place())
                .isEqualTo(new Place.OnEdge(Structure.newest(split).id(), "f", 2));
        assertThat(kept.rerouted()).isEmpty();
        assertThatThrownBy(() -> KeptPlan.on(Ring.with("b", "f", corridor -> corridor.withLength(6)), plan))
                .hasMessageContaining("exit A lies past the end");
    }

    @Test
    void aNewExitOnAKeptRouteNamesThoseWhoNowLeaveThere() {
        Building edited = BUILDING.withSettings(BUILDING.settings().withK(3))
                .withEachRoom(room -> room.id().equals("b") ? room.withExit(ExitRule.EXISTING) : room);
        assertThat(KeptPlan.on(edited, PLAN).note())
                .isEqualTo("The kept plan was made without the exit at b. The way out of c and f now ends there.");
    }

    @Test
    void aClosedCorridorReroutesOnlyThoseWhoUsedItAndSaysWho() {
        KeptPlan kept = KeptPlan.on(Ring.with("b", "f", corridor -> corridor.withClosed(true)), PLAN);
        assertThat(steps(kept.routes().routing())).isEqualTo("b>a c>b e>d f>a");
        assertThat(kept.note()).startsWith("The kept way out of f can no longer be walked");
        kept = KeptPlan.on(Ring.with("a", "b", corridor -> corridor.withOneWay(true)), PLAN);
        assertThat(kept.rerouted()).extracting(Room::id).containsExactly("b", "c", "f");
    }

    @Test
    void aNewExistingExitComesLastSoThatLettersStay() {
        Building pinned =
                BUILDING.withEachRoom(room -> room.id().equals("c") ? room.withExit(ExitRule.EXISTING) : room);
        assertThatThrownBy(() -> KeptPlan.on(pinned, PLAN)).hasMessageContaining("needs 3 exits");
        KeptPlan kept = KeptPlan.on(pinned.withSettings(pinned.settings().withK(3)), PLAN);
        assertThat(kept.routes().sinks().get(2)).isEqualTo(new Sink(new Place.OnVertex("c"), List.of("c")));
        assertThat(kept.note()).contains("without the exit at c");
    }

    @Test
    void aPlanThatCannotBeCarriedOverNamesTheReason() {
        assertThatThrownBy(() -> KeptPlan.on(Structure.delete(BUILDING, Selection.ofRoom("d")), PLAN))
                .hasMessageContaining("exit B was at a place that is gone");
        assertThatThrownBy(() -> KeptPlan.on(BUILDING.withEachRoom(room -> room.withExit(ExitRule.FORBIDDEN)), PLAN))
                .hasMessageContaining("exit A is at or beside a, where no exit may go");
        assertThatThrownBy(() -> KeptPlan.on(BUILDING.withEachCorridor(corridor -> corridor.withClosed(true)), PLAN))
                .hasMessageContaining("b has no way to any");
    }

    @Test
    void aSignChangesWithAnyStepOfItsRouteButNotWithTheOrderOfExits() {
        Routes kept = Ring.routes(BUILDING);
        Routing swapped = new Routing(List.of(PLAN.sinks().get(1), PLAN.sinks().get(0)), PLAN.next());
        assertThat(SignChanges.between(kept, Routes.of(BUILDING, swapped))).isEmpty();
        assertThat(SignChanges.lettered(swapped, PLAN)).isEqualTo(PLAN);
        Routing other = new OwnPlan(kept).send(BUILDING.indexOf("b"), BUILDING.indexOf("f"));
        assertThat(SignChanges.between(kept, Routes.of(BUILDING, other)))
                .extracting(Room::id)
                .containsExactly("b", "c", "f");
    }
}
