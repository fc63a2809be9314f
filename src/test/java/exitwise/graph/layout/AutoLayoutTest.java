package exitwise.graph.layout;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.drawing.paint.Bounds;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import exitwise.model.graph.Adjacency;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutoLayoutTest {
    @Test
    void smallTreesHaveNoCrossingsAndRoomBetweenVertices() {
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            Building laid = AutoLayout.complete(tree(1 + random.nextInt(60), random::nextInt));
            List<Point> at = positions(laid);
            for (int a = 0; a < at.size(); a++) {
                for (int b = 0; b < a; b++) {
                    assertThat(at.get(a).distanceTo(at.get(b))).as("%s", laid).isGreaterThan(4.5);
                }
            }
            assertThat(crossings(laid)).as("%s", laid).isZero();
        }
    }

    @Test
    void corridorsNeverCrossAndKeepAStepBetweenVertices() {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            int reach = 1 + random.nextInt(round % 2 == 0 ? 10 : 300);
            Building tree = tree(1 + random.nextInt(250), v -> v - 1 - random.nextInt(Math.min(v, reach)));
            Point[] at = new Point[tree.rooms().size()];
            Piece.Finder finder = new Piece.Finder(new Adjacency(tree.network()), at.length);
            CorridorLayout.of(finder.rootedAt(0), finder).place(new Point(0, 0), 1, at);
            List<Room> placed = IntStream.range(0, at.length)
                    .mapToObj(v -> tree.rooms().get(v).withPosition(at[v]))
                    .toList();
            double nearest = Double.POSITIVE_INFINITY;
            for (int a = 0; a < at.length; a++) {
                for (int b = 0; b < a; b++) {
                    nearest = Math.min(nearest, at[a].distanceTo(at[b]));
                }
            }
            assertThat(nearest).as("round %d", round).isGreaterThan(0.999);
            assertThat(crossings(tree.withGraph(placed, tree.corridors())))
                    .as("round %d", round)
                    .isZero();
        }
    }

    @Test
    void aLargeBushyTreeStaysCompact() {
        Random random = new Random(4);
        for (IntUnaryOperator parent : List.<IntUnaryOperator>of(random::nextInt, v -> (v - 1) / 2)) {
            assertThat(positions(AutoLayout.complete(tree(10_000, parent))))
                    .allMatch(at -> at.x() < 5 * 1000 && at.y() < 5 * 700);
        }
    }

    @Test
    void theArmsOfAStarSpreadOut() {
        List<Point> tips = positions(AutoLayout.complete(tree(2501, v -> Math.max(0, v - 25))))
                .subList(2476, 2501);
        for (int tip = 1; tip < tips.size(); tip++) {
            assertThat(tips.get(tip).distanceTo(tips.get(tip - 1))).isGreaterThan(5 * 20);
        }
    }

    @Test
    void loopsAndLoosePiecesGetDistinctPositionsAndKeepTheirEdges() {
        Random random = new Random(2);
        for (int size : new int[] {0, 1, 2, 9, 80, 2000}) {
            List<Corridor> corridors = IntStream.range(0, size)
                    .mapToObj(e -> Corridor.of("v" + random.nextInt(size), "v" + random.nextInt(size), e % 7))
                    .toList();
            Building building = Building.of(Settings.BUILDING, rooms(size), corridors);
            Building laid = AutoLayout.tidy(building);
            assertThat(positions(laid)).hasSize(size).doesNotContainNull().doesNotHaveDuplicates();
            assertThat(laid.corridors()).isEqualTo(corridors);
            assertThat(AutoLayout.tidy(building)).isEqualTo(laid);
        }
    }

    @Test
    void givenPositionsStayAndNewRoomsGoBesideTheirNeighbours() {
        Building path = tree(4, v -> v - 1);
        List<Room> rooms = new ArrayList<>(path.rooms());
        Point given = new Point(500.123456, 300);
        rooms.set(1, rooms.get(1).withPosition(given));
        rooms.add(Room.junction("loose"));
        Building laid = AutoLayout.complete(path.withGraph(rooms, path.corridors()));
        assertThat(laid.room("v1").position()).isEqualTo(given);
        assertThat(positions(laid)).doesNotHaveDuplicates().allMatch(at -> at.distanceTo(given) < 30);
        assertThat(AutoLayout.complete(laid)).isSameAs(laid);
    }

    @Test
    void aLongPathIsWoundUpToFitAWindow() {
        DoubleSummaryStatistics xs = positions(AutoLayout.complete(tree(100_000, v -> v - 1))).stream()
                .mapToDouble(Point::x)
                .summaryStatistics();
        assertThat(xs.getMax() - xs.getMin()).isBetween(1_000.0, 3_000.0);
        assertThat(crossings(AutoLayout.complete(tree(600, v -> (v - 1) / 3 * 3))))
                .isZero();
    }

    private static Building tree(int size, IntUnaryOperator parent) {
        List<Corridor> corridors = IntStream.range(1, size)
                .mapToObj(v -> Corridor.of("v" + parent.applyAsInt(v), "v" + v, 5))
                .toList();
        return Building.of(Settings.BUILDING, rooms(size), corridors);
    }

    private static List<Room> rooms(int size) {
        return IntStream.range(0, size).mapToObj(v -> Room.of("v" + v, 1, 2)).toList();
    }

    private static List<Point> positions(Building building) {
        return building.rooms().stream().map(Room::position).toList();
    }

    private static int crossings(Building building) {
        List<Point> at = positions(building);
        List<Line2D> lines = new ArrayList<>();
        int crossings = 0;
        for (int e = 0; e < building.corridors().size(); e++) {
            // Trimmed, so that edges which only share a vertex do not meet.
            Point a = at.get(building.fromIndex(e)).toward(at.get(building.toIndex(e)), 0.05);
            Point b = at.get(building.fromIndex(e)).toward(at.get(building.toIndex(e)), 0.95);
            Line2D line = new Line2D.Double(a.x(), a.y(), b.x(), b.y());
            // Rounding can make two parts of one slanting line seem to cross, unless their extents are compared too.
            Bounds extent = Bounds.between(a.x(), a.y(), b.x(), b.y()).grown(1e-6);
            crossings += (int) lines.stream()
                    .filter(other -> line.intersectsLine(other)
                            && extent.overlaps(
                                    Bounds.between(other.getX1(), other.getY1(), other.getX2(), other.getY2())))
                    .count();
            lines.add(line);
        }
        return crossings;
    }
}
