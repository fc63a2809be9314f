package exitwise.graph;

import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Vertex;
import exitwise.text.Numbers;
import exitwise.text.PlanText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A way to rid a network of its loops or loose pieces, with all that it changes. Indices are those of {@code before}.
 *
 * @param cutEdges the edges that go so as to open the loops
 * @param addedEdges the new edges that join the pieces, as long as they are drawn
 * @param droppedVertices the vertices that go, with the edges between them
 */
public record Repair(
        Network before, Network after, List<Integer> cutEdges, List<Edge> addedEdges, List<Integer> droppedVertices) {
    private static final int MOST_NAMED = 8;

    /** Cuts the loops, and leaves loose pieces as they are. */
    public static Repair cutLoops(Network network) {
        return of(network, List.of(), List.of());
    }

    /** Makes a tree by cutting the loops and joining the pieces where they lie closest. */
    public static Repair joinPieces(Network network) {
        return of(network, Links.toJoin(network), List.of());
    }

    /** Makes a tree by keeping the largest piece and cutting its loops. */
    public static Repair keepLargestPiece(Network network) {
        return of(network, List.of(), Flaws.of(network).looseVertices());
    }

    private static Repair of(Network network, List<Edge> added, List<Integer> dropped) {
        Set<Integer> forest = SpanningForest.edgesOf(network);
        Set<Integer> gone = new HashSet<>(dropped);
        List<Vertex> vertices = IntStream.range(0, network.vertices().size())
                .filter(v -> !gone.contains(v))
                .mapToObj(network.vertices()::get)
                .toList();
        List<Edge> edges = new ArrayList<>();
        List<Integer> cut = new ArrayList<>();
        for (int e = 0; e < network.edges().size(); e++) {
            if (gone.contains(network.fromIndex(e))) {
                continue;
            }
            if (forest.contains(e)) {
                edges.add(network.edges().get(e));
            } else {
                cut.add(e);
            }
        }
        edges.addAll(added);
        return new Repair(network, network.withGraph(vertices, edges), List.copyOf(cut), List.copyOf(added), dropped);
    }

    /** Returns a sentence or two on each kind of change, which read well both before and after it is applied. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (!cutEdges.isEmpty()) {
            sentences.add("Cutting takes out " + Numbers.count(cutEdges.size(), "corridor") + ": "
                    + list(cutEdges, e -> name(before.edges().get(e))) + ".");
        }
        if (!addedEdges.isEmpty()) {
            sentences.add("Joining the pieces adds " + Numbers.count(addedEdges.size(), "corridor") + ": "
                    + list(addedEdges, this::name) + ".");
        }
        if (!droppedVertices.isEmpty()) {
            sentences.add(dropped());
        }
        if (!sentences.isEmpty()) {
            sentences.add("The plan is then optimal for that tree only.");
        }
        return sentences;
    }

    private String dropped() {
        List<Vertex> dropped =
                droppedVertices.stream().map(before.vertices()::get).toList();
        double min = dropped.stream().mapToDouble(Vertex::min).sum();
        double max = dropped.stream().mapToDouble(Vertex::max).sum();
        long exits = dropped.stream()
                .filter(vertex -> vertex.exit() == ExitRule.EXISTING)
                .count();
        return "Keeping the largest piece leaves out " + Numbers.count(dropped.size(), "place") + ", with "
                + (max == 0 ? "no people" : Numbers.people(min, max))
                + (exits == 0 ? "" : " and " + Numbers.count(exits, "existing exit")) + ": "
                + list(dropped, Vertex::name) + ".";
    }

    private String name(Edge edge) {
        return before.vertex(edge.from()).name() + " – "
                + before.vertex(edge.to()).name();
    }

    private static <T> String list(List<T> items, Function<T, String> name) {
        return PlanText.list(items.stream().map(name).toList(), MOST_NAMED);
    }
}
