package exitwise.edit;

import exitwise.model.Edge;
import exitwise.model.Network;
import exitwise.model.Vertex;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Some vertices, by id, and some edges. */
public record Selection(Set<String> vertices, Set<Link> edges) {
    public static final Selection NONE = new Selection(Set.of(), Set.of());

    // Set.copyOf probes linearly, which is slow on ids as alike as "v1", "v2" and so on.
    public Selection {
        vertices = Collections.unmodifiableSet(new LinkedHashSet<>(vertices));
        edges = Collections.unmodifiableSet(new LinkedHashSet<>(edges));
    }

    public static Selection ofVertex(String id) {
        return new Selection(Set.of(id), Set.of());
    }

    public static Selection ofEdge(Edge edge) {
        return new Selection(Set.of(), Set.of(Link.of(edge)));
    }

    public static Selection of(Collection<Vertex> vertices, Collection<Edge> edges) {
        return new Selection(
                vertices.stream().map(Vertex::id).collect(Collectors.toSet()),
                edges.stream().map(Link::of).collect(Collectors.toSet()));
    }

    public boolean isEmpty() {
        return vertices.isEmpty() && edges.isEmpty();
    }

    public boolean contains(Vertex vertex) {
        return vertices.contains(vertex.id());
    }

    public boolean contains(Edge edge) {
        return !edges.isEmpty() && edges.contains(Link.of(edge));
    }

    public boolean containsAll(Selection other) {
        return vertices.containsAll(other.vertices) && edges.containsAll(other.edges);
    }

    /** Returns the ids of the selected vertices, and of the ends of the selected edges. */
    public Set<String> withEnds() {
        Set<String> ids = new LinkedHashSet<>(vertices);
        for (Link link : edges) {
            ids.add(link.first());
            ids.add(link.second());
        }
        return ids;
    }

    /** Returns the selected vertices, in the network's order. */
    public List<Vertex> verticesIn(Network network) {
        return vertices.isEmpty()
                ? List.of()
                : network.vertices().stream().filter(this::contains).toList();
    }

    public List<Edge> edgesIn(Network network) {
        return edges.isEmpty()
                ? List.of()
                : network.edges().stream().filter(this::contains).toList();
    }

    public Selection plus(Selection other) {
        Set<String> allVertices = new LinkedHashSet<>(vertices);
        Set<Link> allEdges = new LinkedHashSet<>(edges);
        allVertices.addAll(other.vertices);
        allEdges.addAll(other.edges);
        return new Selection(allVertices, allEdges);
    }

    public Selection minus(Selection other) {
        Set<String> keptVertices = new LinkedHashSet<>(vertices);
        Set<Link> keptEdges = new LinkedHashSet<>(edges);
        keptVertices.removeAll(other.vertices);
        keptEdges.removeAll(other.edges);
        return new Selection(keptVertices, keptEdges);
    }

    /** Returns what the network still has of this selection. */
    public Selection within(Network network) {
        List<Edge> keptEdges = edgesIn(network);
        return keptEdges.size() == edges.size() && vertices.stream().allMatch(network::contains)
                ? this
                : of(verticesIn(network), keptEdges);
    }
}
