package exitwise.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A building and the question asked of it. Ids are unique and every edge joins known vertices, but it may be an
 * unfinished drawing, with loops, loose pieces or nothing at all: only solving needs a tree.
 */
public final class Network {
    private final String name;
    private final String description;
    private final Settings settings;
    private final Graph graph;
    private final double scale;
    private final @Nullable FloorPlan floorPlan;

    private Network(
            String name,
            String description,
            Settings settings,
            Graph graph,
            double scale,
            @Nullable FloorPlan floorPlan) {
        Limits.requirePositive("The scale", scale);
        this.name = name;
        this.description = description;
        this.settings = settings;
        this.graph = graph;
        this.scale = scale;
        this.floorPlan = floorPlan;
    }

    /**
     * Returns a network with no name.
     *
     * @throws BadInputException if an id is repeated or unknown, or the network is past a {@linkplain Limits limit}
     */
    public static Network of(Settings settings, List<Vertex> vertices, List<Edge> edges) {
        return new Network("", "", settings, new Graph(vertices, edges), 1, null);
    }

    public String name() {
        return name;
    }

    /** Returns a line on what the network shows; it may be empty. */
    public String description() {
        return description;
    }

    public Settings settings() {
        return settings;
    }

    public List<Vertex> vertices() {
        return graph.vertices;
    }

    public List<Edge> edges() {
        return graph.edges;
    }

    /** Returns the metres in one unit of the drawing. */
    public double scale() {
        return scale;
    }

    public @Nullable FloorPlan floorPlan() {
        return floorPlan;
    }

    public boolean contains(String id) {
        return graph.indexById.containsKey(id);
    }

    /**
     * Returns the place of a vertex in {@link #vertices()}.
     *
     * @throws BadInputException if no vertex has this id
     */
    public int indexOf(String id) {
        Integer index = graph.indexById.get(id);
        if (index == null) {
            throw new BadInputException("No vertex has the id \"" + id + "\". Correct the id, or add that vertex.");
        }
        return index;
    }

    public Vertex vertex(String id) {
        return graph.vertices.get(indexOf(id));
    }

    /** Returns the index of the vertex at which the edge with the given index starts. */
    public int fromIndex(int edge) {
        return graph.ends[2 * edge];
    }

    /** Returns the index of the vertex at which the edge with the given index ends. */
    public int toIndex(int edge) {
        return graph.ends[2 * edge + 1];
    }

    public Network withName(String newName) {
        return new Network(newName, description, settings, graph, scale, floorPlan);
    }

    public Network withDescription(String newDescription) {
        return new Network(name, newDescription, settings, graph, scale, floorPlan);
    }

    public Network withSettings(Settings newSettings) {
        return new Network(name, description, newSettings, graph, scale, floorPlan);
    }

    public Network withGraph(List<Vertex> vertices, List<Edge> edges) {
        return new Network(name, description, settings, new Graph(vertices, edges), scale, floorPlan);
    }

    public Network withScale(double newScale) {
        return new Network(name, description, settings, graph, newScale, floorPlan);
    }

    public Network withFloorPlan(@Nullable FloorPlan newFloorPlan) {
        return new Network(name, description, settings, graph, scale, newFloorPlan);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Network that
                && name.equals(that.name)
                && description.equals(that.description)
                && settings.equals(that.settings)
                && Double.compare(scale, that.scale) == 0
                && Objects.equals(floorPlan, that.floorPlan)
                && vertices().equals(that.vertices())
                && edges().equals(that.edges());
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, settings, vertices(), edges());
    }

    @Override
    public String toString() {
        return "Network[" + name + ", " + settings + ", " + vertices() + ", " + edges() + "]";
    }

    /** The vertices and edges with their index, which copies that differ in something else share. */
    private static final class Graph {
        final List<Vertex> vertices;
        final List<Edge> edges;
        final Map<String, Integer> indexById;
        final int[] ends;

        Graph(List<Vertex> vertices, List<Edge> edges) {
            requireAtMost(vertices.size(), Limits.MAX_VERTICES, "vertices");
            requireAtMost(edges.size(), Limits.MAX_EDGES, "edges");
            this.vertices = List.copyOf(vertices);
            this.edges = List.copyOf(edges);
            indexById = new HashMap<>(vertices.size() * 3 / 2);
            for (Vertex vertex : this.vertices) {
                if (indexById.put(vertex.id(), indexById.size()) != null) {
                    throw new BadInputException(
                            "The id \"" + vertex.id() + "\" is used twice. Give each vertex an id of its own.");
                }
            }
            ends = new int[2 * edges.size()];
            for (int e = 0; e < edges.size(); e++) {
                Edge edge = this.edges.get(e);
                ends[2 * e] = end(edge, edge.from());
                ends[2 * e + 1] = end(edge, edge.to());
            }
        }

        private int end(Edge edge, String id) {
            Integer index = indexById.get(id);
            if (index == null) {
                throw new BadInputException("The edge from \"" + edge.from() + "\" to \"" + edge.to()
                        + "\" names the unknown id \"" + id + "\". Correct the id, or add that vertex.");
            }
            return index;
        }

        private static void requireAtMost(int count, int limit, String what) {
            if (count > limit) {
                throw new BadInputException("The network has " + count + " " + what + ", past the limit of " + limit
                        + ". Split it into smaller networks.");
            }
        }
    }
}
