package exitwise.graph;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.Floor;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import exitwise.model.graph.Adjacency;
import exitwise.model.graph.TreeCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepairTest {
    private static final List<Corridor> TRIANGLE =
            List.of(Corridor.of("a", "b", 4), Corridor.of("b", "c", 3), Corridor.of("a", "c", 5));

    @Test
    void withNoExitTheLongestCorridorOfALoopGoes() {
        Repair repair = Repair.cutLoops(network(List.of(room("a", 0), room("b", 1), room("c", 2)), TRIANGLE));
        assertThat(repair.cutEdges()).containsExactly(2);
        assertThat(repair.sentences())
                .containsExactly(
                        "Cutting the loops takes out 1 corridor: a – c.", "The plan is then for that tree only.");
        assertThat(repair.after().leftOut()).containsExactly(repair.sentences().get(0));
    }

    @Test
    void shortestRoutesToAnExistingExitStay() {
        Room door = room("a", 0).withExit(ExitRule.EXISTING);
        Repair repair = Repair.cutLoops(network(List.of(door, room("b", 1), room("c", 2)), TRIANGLE));
        assertThat(repair.cutEdges()).containsExactly(1);
    }

    @Test
    void aLoosePieceIsJoinedWhereItLiesClosestOrDroppedWithItsPeople() {
        Room door = room("e", 9).withExit(ExitRule.EXISTING);
        List<Corridor> corridors = new ArrayList<>(TRIANGLE);
        corridors.add(Corridor.of("d", "e", 1));
        Building building = network(List.of(door, room("d", 6), room("a", 0), room("b", 1), room("c", 2)), corridors)
                .withScale(0.5);

        assertThat(Flaws.of(building).summary()).isEqualTo("1 loose piece");
        assertThat(Repair.joinPieces(building).addedEdges()).containsExactly(Corridor.of(new Edge("c", "d", 2, true)));
        assertThat(Repair.keepLargestPiece(building).after().leftOut())
                .contains("2 rooms with 2–10 people and 1 existing exit are left out: e and d.");
        assertThat(Repair.dropLoosePieces(building).after().leftOut())
                .containsExactly("3 rooms with 3–15 people are left out: a, b and c.");
    }

    @Test
    void anEmptyDrawingNeedsNothing() {
        Building empty = network(List.of(), List.of());
        assertThat(Flaws.of(empty).isNone()).isTrue();
        assertThat(Repair.joinPieces(empty).sentences()).isEmpty();
        assertThat(Repair.keepLargestPiece(empty).after()).isEqualTo(empty);
    }

    @Test
    void theRemediesInTurnLeaveNoFlawAndLoseNobody() {
        for (int seed = 0; seed < 300; seed++) {
            Building building = random(seed);
            Building joined = Repair.joinPieces(building).after();
            Building mended =
                    Repair.openWaysOut(Repair.mergeParallel(joined).after()).after();
            assertThat(Flaws.of(mended).summary()).as("%s", building).isEmpty();
            assertThat(mended.rooms()).isEqualTo(building.rooms());
        }
    }

    @Test
    void aLoopIsNoFlawButAPlaceWithNoWayOutIs() {
        List<Room> rooms = List.of(room("a", 0).withExit(ExitRule.EXISTING), room("b", 1), room("c", 2));
        assertThat(Flaws.of(network(rooms, TRIANGLE)).isNone()).isTrue();
        Building shut = network(
                rooms,
                List.of(
                        TRIANGLE.get(0),
                        TRIANGLE.get(1).withOneWay(true),
                        TRIANGLE.get(2).withClosed(true)));
        assertThat(Flaws.of(shut).sentences()).singleElement().asString().contains("shut in c. Open one");
        assertThat(Repair.openWaysOut(shut).changedEdges()).hasSize(1);
    }

    @Test
    void mergedCorridorsCarryTheFlowOfBothOverTheLongerWalk() {
        Corridor wide = Corridor.of("a", "b", 4).withWidth(1.3);
        Corridor narrow = Corridor.of("b", "a", 6).withWidth(0.8);
        List<Room> rooms = List.of(room("a", 0), room("b", 1));
        assertThat(Repair.mergeParallel(network(rooms, List.of(wide, narrow)))
                        .after()
                        .corridors())
                .containsExactly(narrow.withWidth(1.8));
        assertThat(Repair.mergeParallel(network(rooms, List.of(wide, narrow.withClosed(true))))
                        .after()
                        .corridors())
                .containsExactly(wide);
        assertThat(Repair.mergeParallel(network(rooms, List.of(wide.withOneWay(true), narrow)))
                        .after()
                        .corridors())
                .containsExactly(narrow);
    }

    @Test
    void aJoinStaysOnItsFloorAndLeavesFromWhereAOneWayCorridorLeads() {
        List<Room> rooms = List.of(
                room("exit", 0).withExit(ExitRule.EXISTING),
                room("upstairs", 10).withFloor("2"),
                room("near", 10),
                room("far", 20));
        List<Corridor> corridors = List.of(
                Corridor.of("exit", "upstairs", 9).withStair(true),
                Corridor.of("near", "far", 10).withOneWay(true));
        Building building =
                Building.of(Settings.BUILDING, List.of(Floor.ONLY, new Floor("2", "", null)), rooms, corridors);
        assertThat(Repair.joinPieces(building).addedEdges())
                .containsExactly(Corridor.of(new Edge("exit", "far", 20, true)));
    }

    @Test
    void aCutBetweenRoomsOfOneNameGivesTheirIds() {
        Building offices = network(List.of(room("a", 0), room("b", 1), room("c", 2)), TRIANGLE)
                .withEachRoom(room -> room.withLabel("Office"));
        assertThat(Repair.cutLoops(offices).sentences().get(0)).contains("Office (a) – Office (c)");
    }

    @Test
    void ofPiecesAsLargeTheOneWithAnExistingExitStays() {
        List<Room> rooms = List.of(
                room("a", 0).withRange(0, 90),
                room("b", 1),
                room("c", 2),
                room("d", 3).withExit(ExitRule.EXISTING));
        Building building = network(rooms, List.of(Corridor.of("a", "b", 1), Corridor.of("c", "d", 1)));
        assertThat(Repair.keepLargestPiece(building).after().rooms())
                .extracting(Room::id)
                .containsExactly("c", "d");
    }

    @Test
    void keepingTheLargestPieceGivesATreeAndCuttingLengthensNoRouteToAnExit() {
        for (int seed = 0; seed < 300; seed++) {
            Building building = random(seed);
            Network tree = Repair.keepLargestPiece(building).after().network();
            TreeCheck.require(tree, new Adjacency(tree));
            Repair cut = Repair.cutLoops(building);
            assertThat(cut.cutEdges()).hasSize(Components.of(building).loops());
            assertThat(distancesToExits(cut.after())).as("%s", building).isEqualTo(distancesToExits(building));
        }
    }

    @Test
    void aVeryLongRingDoesNotOverflowTheStack() {
        int n = 50_000;
        List<Room> rooms = new ArrayList<>();
        List<Corridor> corridors = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            rooms.add(room("v" + v, v).withExit(v == 0 ? ExitRule.EXISTING : ExitRule.ALLOWED));
            corridors.add(Corridor.of("v" + v, "v" + (v + 1) % n, 1));
        }
        rooms.add(room("loose", -3));
        Building ring = network(rooms, corridors);

        Repair repair = Repair.joinPieces(ring);
        assertThat(Repair.cutLoops(ring).cutEdges()).hasSize(1);
        assertThat(repair.addedEdges()).containsExactly(Corridor.of(new Edge("loose", "v0", 3, true)));
    }

    private static double[] distancesToExits(Building building) {
        double[] distance = new double[building.rooms().size()];
        Arrays.setAll(distance, v -> building.rooms().get(v).exit() == ExitRule.EXISTING ? 0 : Double.MAX_VALUE);
        for (int round = 0; round < distance.length; round++) {
            for (int e = 0; e < building.corridors().size(); e++) {
                int u = building.fromIndex(e);
                int v = building.toIndex(e);
                double length = building.corridors().get(e).length();
                if (!building.corridors().get(e).isClosed()) {
                    distance[u] = Math.min(distance[u], distance[v] + length);
                    if (!building.corridors().get(e).isOneWay()) {
                        distance[v] = Math.min(distance[v], distance[u] + length);
                    }
                }
            }
        }
        return distance;
    }

    /** Has doubled, one-way and closed corridors, edges from a vertex to itself, zero lengths and vertices with no position. */
    private static Building random(int seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(10);
        List<Room> rooms = IntStream.range(0, n)
                .mapToObj(v -> Room.of("v" + v, 0, 5)
                        .withPosition(seed % 10 == 0 ? null : new Point(random.nextInt(9), random.nextInt(9)))
                        .withExit(random.nextInt(5) == 0 ? ExitRule.EXISTING : ExitRule.ALLOWED))
                .toList();
        List<Corridor> corridors = IntStream.range(0, random.nextInt(14))
                .mapToObj(e -> Corridor.of("v" + random.nextInt(n), "v" + random.nextInt(n), random.nextInt(6))
                        .withOneWay(random.nextInt(4) == 0)
                        .withClosed(random.nextInt(6) == 0))
                .toList();
        return network(rooms, corridors);
    }

    private static Room room(String id, double x) {
        return Room.of(id, 1, 5).withPosition(new Point(x, 0));
    }

    private static Building network(List<Room> rooms, List<Corridor> corridors) {
        return Building.of(Settings.BUILDING, rooms, corridors);
    }
}
