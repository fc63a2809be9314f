package exitwise.graph;

import exitwise.model.Building;
import exitwise.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * The loops and loose pieces of a building, found in near-linear time. Vertices and edges are given by index.
 *
 * @param loops how many edges must go before no loop is left
 * @param loopEdges every edge that lies on a loop, in order
 * @param pieces the vertices of each connected piece; the piece with most vertices comes first, then by people
 */
public record Flaws(int loops, List<Integer> loopEdges, List<List<Integer>> pieces) {
    public static Flaws of(Building building) {
        int n = building.rooms().size();
        int[] parentEdge = new int[n];
        int[] depth = new int[n];
        List<List<Integer>> pieces = new ArrayList<>();
        var search = new BreadthFirstIterator<>(Graphs.of(building));
        while (search.hasNext()) {
            int v = search.next();
            depth[v] = search.getDepth(v);
            parentEdge[v] = depth[v] == 0 ? -1 : search.getSpanningTreeEdge(v);
            if (depth[v] == 0) {
                pieces.add(new ArrayList<>());
            }
            pieces.get(pieces.size() - 1).add(v);
        }
        pieces.sort(Comparator.<List<Integer>>comparingInt(List::size)
                .thenComparingDouble(piece -> people(building, piece))
                .reversed());
        return new Flaws(
                building.corridors().size() - n + pieces.size(),
                edgesOnLoops(building, parentEdge, depth),
                pieces.stream().map(List::copyOf).toList());
    }

    /** Tells whether there is nothing to repair, as holds for an empty drawing too. */
    public boolean isNone() {
        return loops == 0 && pieces.size() <= 1;
    }

    /** Returns the vertices outside the largest piece, in order. */
    public List<Integer> looseVertices() {
        return pieces.stream().skip(1).flatMap(List::stream).sorted().toList();
    }

    /** Returns text such as "2 loops and 1 loose piece", or nothing if there is no flaw. */
    public String summary() {
        List<String> parts = new ArrayList<>();
        if (loops > 0) {
            parts.add(Numbers.count(loops, "loop"));
        }
        if (pieces.size() > 1) {
            parts.add(Numbers.count(pieces.size() - 1L, "loose piece"));
        }
        return String.join(" and ", parts);
    }

    private static double people(Building building, List<Integer> piece) {
        double people = 0;
        for (int v : piece) {
            people += building.rooms().get(v).max();
        }
        return people;
    }

    /**
     * Each edge outside the search forest closes a loop with the forest's path between its ends. A marked stretch of
     * path is skipped from then on. JGraphT's own search for bridges recurses as deep as the graph.
     */
    private static List<Integer> edgesOnLoops(Building building, int[] parentEdge, int[] depth) {
        BitSet onLoop = new BitSet();
        int[] skip = new int[depth.length];
        Arrays.setAll(skip, v -> v);
        IntStream.range(0, building.corridors().size())
                .filter(e -> parentEdge[building.fromIndex(e)] != e && parentEdge[building.toIndex(e)] != e)
                .forEach(closing -> {
                    onLoop.set(closing);
                    int a = firstUnmarked(skip, building.fromIndex(closing));
                    int b = firstUnmarked(skip, building.toIndex(closing));
                    while (a != b) {
                        int deeper = depth[a] >= depth[b] ? a : b;
                        int up = parentEdge[deeper];
                        onLoop.set(up);
                        skip[deeper] = building.fromIndex(up) + building.toIndex(up) - deeper;
                        a = firstUnmarked(skip, a);
                        b = firstUnmarked(skip, b);
                    }
                });
        return onLoop.stream().boxed().toList();
    }

    private static int firstUnmarked(int[] skip, int start) {
        int v = start;
        while (skip[v] != v) {
            skip[v] = skip[skip[v]];
            v = skip[v];
        }
        return v;
    }
}
