package exitwise.graph;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Settings;
import exitwise.model.Vertex;
import exitwise.model.tree.Adjacency;
import exitwise.model.tree.TreeCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepairTest {
    private static final List<Edge> TRIANGLE =
            List.of(Edge.of("a", "b", 4), Edge.of("b", "c", 3), Edge.of("a", "c", 5));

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
        Vertex door = room("a", 0).withExit(ExitRule.EXISTING);
        Repair repair = Repair.cutLoops(network(List.of(door, room("b", 1), room("c", 2)), TRIANGLE));
        assertThat(repair.cutEdges()).containsExactly(1);
    }

    @Test
    void aLoosePieceIsJoinedWhereItLiesClosestOrDroppedWithItsPeople() {
        Vertex door = room("e", 9).withExit(ExitRule.EXISTING);
        List<Edge> edges = new ArrayList<>(TRIANGLE);
        edges.add(Edge.of("d", "e", 1));
        Network network = network(List.of(door, room("d", 6), room("a", 0), room("b", 1), room("c", 2)), edges)
                .withScale(0.5);

        assertThat(Flaws.of(network).summary()).isEqualTo("1 loop and 1 loose piece");
        assertThat(Repair.joinPieces(network).addedEdges()).containsExactly(new Edge("c", "d", 2, true));
        assertThat(Repair.keepLargestPiece(network).sentences())
                .contains(
                        "Keeping the largest piece leaves out 2 places, with 2–10 people and 1 existing exit: e and d.");
    }

    @Test
    void anEmptyDrawingNeedsNothing() {
        Network empty = network(List.of(), List.of());
        assertThat(Flaws.of(empty).isNone()).isTrue();
        assertThat(Repair.joinPieces(empty).sentences()).isEmpty();
        assertThat(Repair.keepLargestPiece(empty).after()).isEqualTo(empty);
    }

    @Test
    void anEdgeLiesOnALoopIfItsRemovalSplitsNothing() {
        for (int seed = 0; seed < 300; seed++) {
            Network network = random(seed);
            Flaws flaws = Flaws.of(network);
            List<Integer> expected = IntStream.range(0, network.edges().size())
                    .filter(e -> Flaws.of(without(network, e)).pieces().size()
                            == flaws.pieces().size())
                    .boxed()
                    .toList();
            assertThat(flaws.loopEdges()).as("%s", network).isEqualTo(expected);
        }
    }

    @Test
    void everyRepairGivesATreeAndCuttingLengthensNoRouteToAnExit() {
        for (int seed = 0; seed < 300; seed++) {
            Network network = random(seed);
            for (Repair repair : List.of(Repair.joinPieces(network), Repair.keepLargestPiece(network))) {
                TreeCheck.require(repair.after(), new Adjacency(repair.after()));
            }
            Repair cut = Repair.cutLoops(network);
            assertThat(cut.cutEdges()).hasSize(Flaws.of(network).loops());
            assertThat(distancesToExits(cut.after())).as("%s", network).isEqualTo(distancesToExits(network));
        }
    }

    @Test
    void aVeryLongRingDoesNotOverflowTheStack() {
        int n = 50_000;
        List<Vertex> vertices = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            vertices.add(room("v" + v, v).withExit(v == 0 ? ExitRule.EXISTING : ExitRule.ALLOWED));
            edges.add(Edge.of("v" + v, "v" + (v + 1) % n, 1));
        }
        vertices.add(room("loose", -3));
        Network ring = network(vertices, edges);

        assertThat(Flaws.of(ring).loopEdges()).hasSize(n);
        Repair repair = Repair.joinPieces(ring);
        assertThat(repair.cutEdges()).hasSize(1);
        assertThat(repair.addedEdges()).containsExactly(new Edge("loose", "v0", 3, true));
    }

    private static double[] distancesToExits(Network network) {
        double[] distance = new double[network.vertices().size()];
        Arrays.setAll(distance, v -> network.vertices().get(v).exit() == ExitRule.EXISTING ? 0 : Double.MAX_VALUE);
        for (int round = 0; round < distance.length; round++) {
            for (int e = 0; e < network.edges().size(); e++) {
                int u = network.fromIndex(e);
                int v = network.toIndex(e);
                double length = network.edges().get(e).length();
                distance[u] = Math.min(distance[u], distance[v] + length);
                distance[v] = Math.min(distance[v], distance[u] + length);
            }
        }
        return distance;
    }

    /** Has doubled edges, edges from a vertex to itself, zero lengths and vertices with no position. */
    private static Network random(int seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(10);
        List<Vertex> vertices = IntStream.range(0, n)
                .mapToObj(v -> Vertex.room("v" + v, 0, 5)
                        .withPosition(seed % 10 == 0 ? null : new Point(random.nextInt(9), random.nextInt(9)))
                        .withExit(random.nextInt(5) == 0 ? ExitRule.EXISTING : ExitRule.ALLOWED))
                .toList();
        List<Edge> edges = IntStream.range(0, random.nextInt(14))
                .mapToObj(e -> Edge.of("v" + random.nextInt(n), "v" + random.nextInt(n), random.nextInt(6)))
                .toList();
        return network(vertices, edges);
    }

    private static Network without(Network network, int edge) {
        List<Edge> edges = new ArrayList<>(network.edges());
        edges.remove(edge);
        return network.withGraph(network.vertices(), edges);
    }

    private static Vertex room(String id, double x) {
        return Vertex.room(id, 1, 5).withPosition(new Point(x, 0));
    }

    private static Network network(List<Vertex> vertices, List<Edge> edges) {
        return Network.of(Settings.BUILDING, vertices, edges);
    }
}
