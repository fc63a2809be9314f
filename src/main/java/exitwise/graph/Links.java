package exitwise.graph;

import exitwise.graph.layout.AutoLayout;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Edge;
import exitwise.model.Limits;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * Proposes the shortest straight corridors that make one piece of several, by Borůvka's method: in each round, every
 * piece links to its nearest. Past 2,000 vertices, each is compared only with its neighbours from left to right.
 */
final class Links {
    private static final int PAIRS_A_ROUND = 4_000_000;

    private final Building building;
    private final Point[] positions;
    private final int[] leftToRight;
    private final UnionFind<Integer> pieces;

    private record Link(int from, int to, double squaredLength) {}

    private Links(Building building) {
        this.building = building;
        positions = AutoLayout.complete(building).rooms().stream()
                .map(Room::position)
                .toArray(Point[]::new);
        leftToRight = IntStream.range(0, positions.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(v -> positions[v].x())
                        .thenComparingDouble(v -> positions[v].y()))
                .mapToInt(v -> v)
                .toArray();
        pieces = new UnionFind<>(IntStream.range(0, positions.length).boxed().collect(Collectors.toSet()));
        for (int e = 0; e < building.corridors().size(); e++) {
            pieces.union(building.fromIndex(e), building.toIndex(e));
        }
    }

    static List<Corridor> toJoin(Building building) {
        Links links = new Links(building);
        List<Corridor> added = new ArrayList<>();
        while (links.pieces.size() > 0 && links.pieces.numberOfSets() > 1) {
            for (Link link : links.nearestOfEachPiece()) {
                if (!links.pieces.inSameSet(link.from(), link.to())) {
                    links.pieces.union(link.from(), link.to());
                    added.add(links.edge(link));
                }
            }
        }
        return added;
    }

    private List<Link> nearestOfEachPiece() {
        int n = positions.length;
        int[] piece = new int[n];
        Arrays.setAll(piece, pieces::find);
        Link[] nearest = new Link[n];
        int reach = PAIRS_A_ROUND / n;
        for (int i = 0; i < n; i++) {
            int u = leftToRight[i];
            for (int j = i + 1; j < n && j <= i + reach; j++) {
                int v = leftToRight[j];
                if (piece[u] != piece[v]) {
                    offer(nearest, piece[u], u, v);
                    offer(nearest, piece[v], u, v);
                }
            }
        }
        return Arrays.stream(nearest)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(Link::squaredLength))
                .toList();
    }

    private void offer(Link[] nearest, int piece, int u, int v) {
        double dx = positions[u].x() - positions[v].x();
        double dy = positions[u].y() - positions[v].y();
        double squaredLength = dx * dx + dy * dy;
        if (nearest[piece] == null || squaredLength < nearest[piece].squaredLength()) {
            nearest[piece] = new Link(u, v, squaredLength);
        }
    }

    private Corridor edge(Link link) {
        double metres = Math.sqrt(link.squaredLength()) * building.scale();
        return Corridor.of(new Edge(
                building.rooms().get(link.from()).id(),
                building.rooms().get(link.to()).id(),
                Math.min(Limits.MAX_NUMBER, Math.rint(metres * 100) / 100),
                true));
    }
}
