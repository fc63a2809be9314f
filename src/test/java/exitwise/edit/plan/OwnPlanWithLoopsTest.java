package exitwise.edit.plan;

import static exitwise.edit.plan.Ring.BUILDING;
import static exitwise.edit.plan.Ring.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Routing;
import exitwise.model.Settings;
import exitwise.model.Sink;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OwnPlanWithLoopsTest {
    private static final OwnPlan PLAN = new OwnPlan(Ring.routes(BUILDING));

    @Test
    void aPlaceIsSentAnotherWayWithAllBehindIt() {
        assertThat(steps(PLAN.send(at("f"), at("e")))).isEqualTo("b>a c>b e>d f>e");
        assertThat(steps(PLAN.send(at("b"), at("c")))).isEqualTo("b>c c>d e>d f>b");
    }

    @Test
    void aBorderDoesNotPassAOneWayCorridorAgainstItsDirection() {
        int border = BUILDING.corridors().indexOf(Ring.corridor(BUILDING, "c", "d"));
        assertThat(PLAN.placesFor(border)).hasSize(3);
        Building oneWay = Ring.with("b", "c", corridor -> corridor.reversed().withOneWay(true));
        OwnPlan plan = new OwnPlan(Ring.routes(oneWay));
        assertThat(plan.placesFor(border)).hasSize(2);
        assertThatThrownBy(() -> plan.send(at("b"), at("c"))).hasMessageContaining("Nobody can walk from b to c");
    }

    @Test
    void movingOneExitLeavesTheOtherZonesRoutesAlone() {
        assertThat(steps(PLAN.moveExit(1, new Place.OnVertex("e")))).isEqualTo("b>a c>b d>e f>b");
    }

    @Test
    void everyMoveOnSeededBuildingsGivesAPlanThatCanBeWalkedAndKept() {
        int sent = 0;
        for (int seed = 0; seed < 200; seed++) {
            Building building = randomBuilding(new Random(seed));
            Routing exits = Routing.of(Stream.of("0", "1")
                    .map(id -> new Sink(new Place.OnVertex(id), List.of(id)))
                    .toList());
            OwnPlan plan = new OwnPlan(KeptPlan.on(building, exits).routes());
            List<Routing> moved = new ArrayList<>();
            for (int border : plan.borders()) {
                for (int target : plan.placesFor(border)) {
                    moved.add(plan.moveBorder(border, target));
                    assertThat(new OwnPlan(Routes.of(building, moved.get(moved.size() - 1))).borders())
                            .as("seed %d", seed)
                            .contains(target);
                }
            }
            for (int v = 2; v < building.rooms().size(); v++) {
                for (int neighbour : plan.waysOn(v)) {
                    try {
                        moved.add(plan.send(v, neighbour));
                        assertThat(moved.get(moved.size() - 1).next()).containsEntry("" + v, "" + neighbour);
                        sent++;
                    } catch (BadInputException deadEnd) {
                        assertThat(deadEnd).hasMessageContaining("no way out but through");
                    }
                }
                try {
                    moved.add(plan.moveExit(0, new Place.OnVertex("" + v)));
                } catch (BadInputException cutOff) {
                    assertThat(cutOff).hasMessageContaining("has no way to any");
                }
            }
            for (Routing routing : moved) {
                assertThat(KeptPlan.on(building, routing).routes().routing())
                        .as("seed %d", seed)
                        .isEqualTo(routing);
            }
        }
        assertThat(sent).isGreaterThan(1000);
    }

    /** Each place can walk to an earlier one, and so to place 0. */
    private static Building randomBuilding(Random random) {
        int size = 4 + random.nextInt(7);
        List<Corridor> corridors = new ArrayList<>();
        for (int v = 1; v < size; v++) {
            int parent = random.nextInt(v);
            for (int u = 0; u < v; u++) {
                Corridor corridor =
                        Corridor.of("" + v, "" + u, random.nextInt(5)).withOneWay(random.nextInt(4) == 0);
                if (u == parent) {
                    corridors.add(corridor);
                } else if (random.nextInt(4) == 0) {
                    corridors.add(corridor.reversed().withClosed(random.nextInt(4) == 0));
                }
            }
        }
        return Building.of(
                Settings.of(1).withK(2),
                IntStream.range(0, size).mapToObj(v -> Room.of("" + v, 0, 3)).toList(),
                corridors);
    }

    private static int at(String id) {
        return BUILDING.indexOf(id);
    }
}
