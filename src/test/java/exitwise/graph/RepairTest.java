package exitwise.graph;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Edge;
import exitwise.model.ExitRule;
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
                        "Cutting takes out 1 corridor: a – c.", "The plan is then optimal for that tree only.");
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

        assertThat(Flaws.of(building).summary()).isEqualTo("1 loop and 1 loose piece");
        assertThat(Repair.joinPieces(building).addedEdges()).containsExactly(Corridor.of(new Edge("c", "d", 2, true)));
        assertThat(Repair.keepLargestPiece(building).sentences())
                .contains(
                        "Keeping the largest piece leaves out 2 places, with 2–10 people and 1 existing exit: e and d.");
    }

    @Test
    void anEmptyDrawingNeedsNothing() {
        Building empty = network(List.of(), List.of());
        assertThat(Flaws.of(empty).isNone()).isTrue();
        assertThat(Repair.joinPieces(empty).sentences()).isEmpty();
        assertThat(Repair.keepLargestPiece(empty).after()).isEqualTo(empty);
    }

    @Test
    void anEdgeLiesOnALoopIfItsRemovalSplitsNothing() {
        for (int seed = 0; seed < 300; seed++) {
            Building building = random(seed);
            Flaws flaws = Flaws.of(building);
            List<Integer> expected = IntStream.range(0, building.corridors().size())
                    .filter(e -> Flaws.of(without(building, e)).pieces().size()
                            == flaws.pieces().size())
                    .boxed()
                    .toList();
            assertThat(flaws.loopEdges()).as("%s", building).isEqualTo(expected);
        }
    }

    @Test
    void everyRepairGivesATreeAndCuttingLengthensNoRouteToAnExit() {
        for (int seed = 0; seed < 300; seed++) {
            Building building = random(seed);
            for (Repair repair : List.of(Repair.joinPieces(building), Repair.keepLargestPiece(building))) {
                TreeCheck.require(
                        repair.after().network(), new Adjacency(repair.after().network()));
            }
            Repair cut = Repair.cutLoops(building);
            assertThat(cut.cutEdges()).hasSize(Flaws.of(building).loops());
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

        assertThat(Flaws.of(ring).loopEdges()).hasSize(n);
        Repair repair = Repair.joinPieces(ring);
        assertThat(repair.cutEdges()).hasSize(1);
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
                distance[u] = Math.min(distance[u], distance[v] + length);
                distance[v] = Math.min(distance[v], distance[u] + length);
            }
        }
        return distance;
    }

    /** Has doubled edges, edges from a vertex to itself, zero lengths and vertices with no position. */
    private static Building random(int seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(10);
        List<Room> rooms = IntStream.range(0, n)
                .mapToObj(v -> Room.of("v" + v, 0, 5)
                        .withPosition(seed % 10 == 0 ? null : new Point(random.nextInt(9), random.nextInt(9)))
                        .withExit(random.nextInt(5) == 0 ? ExitRule.EXISTING : ExitRule.ALLOWED))
                .toList();
        List<Corridor> corridors = IntStream.range(0, random.nextInt(14))
                .mapToObj(e -> Corridor.of("v" + random.nextInt(n), "v" + random.nextInt(n), random.nextInt(6)))
                .toList();
        return network(rooms, corridors);
    }

    private static Building without(Building building, int corridor) {
        List<Corridor> corridors = new ArrayList<>(building.corridors());
        corridors.remove(corridor);
        return building.withGraph(building.rooms(), corridors);
    }

    private static Room room(String id, double x) {
        return Room.of(id, 1, 5).withPosition(new Point(x, 0));
    }

    private static Building network(List<Room> rooms, List<Corridor> corridors) {
        return Building.of(Settings.BUILDING, rooms, corridors);
    }
}
