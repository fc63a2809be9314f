package exitwise.edit;

import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Vertex;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Edits that add, move and remove parts of a drawing. A new vertex or edge comes last in its list. */
public final class Structure {
    private static final Vertex FIRST_ROOM = Vertex.room("room", 5, 20);

    private Structure() {}

    /** Adds a room with the range of the room before it, and any ban on exits, since rooms drawn in a row tend to be alike. */
    public static Network addRoom(Network network, Point position) {
        Vertex model = FIRST_ROOM;
        for (Vertex vertex : network.vertices()) {
            model = vertex.isJunction() ? model : vertex;
        }
        Names names = new Names(network);
        return add(
                network,
                new Vertex(
                        names.fresh("r1"),
                        names.fresh("Room 1"),
                        model.min(),
                        model.max(),
                        model.exit() == ExitRule.FORBIDDEN ? ExitRule.FORBIDDEN : ExitRule.ALLOWED,
                        rounded(position)));
    }

    public static Network addJunction(Network network, Point position) {
        return add(
                network, Vertex.junction(new Names(network).fresh("Junction 1")).withPosition(rounded(position)));
    }

    /** Adds a corridor that follows the drawing, unless its ends are the same or already have one. */
    public static Network connect(Network network, String from, String to) {
        Link link = new Link(from, to);
        if (from.equals(to) || network.edges().stream().map(Link::of).anyMatch(link::equals)) {
            return network;
        }
        return network.withGraph(network.vertices(), plus(network.edges(), Lengths.measured(network, from, to)));
    }

    /** Puts a junction on an edge, nearest the given place. A typed length is shared out between the two parts. */
    public static Network split(Network network, Edge edge, Point near) {
        Vertex from = network.vertex(edge.from());
        Vertex to = network.vertex(edge.to());
        double fraction = fractionAlong(position(from), position(to), near);
        boolean forbidden = from.exit() == ExitRule.FORBIDDEN || to.exit() == ExitRule.FORBIDDEN;
        Vertex middle = Vertex.junction(new Names(network).fresh("Junction 1"))
                .withPosition(rounded(position(from).toward(position(to), fraction)))
                .withExit(forbidden ? ExitRule.FORBIDDEN : ExitRule.ALLOWED);
        List<Edge> edges = new ArrayList<>(network.edges());
        edges.remove(edge);
        if (edge.followsDrawing()) {
            edges.add(Lengths.measured(network, from, middle));
            edges.add(Lengths.measured(network, middle, to));
        } else {
            double first = Math.min(edge.length(), Math.round(edge.length() * fraction * 100) / 100.0);
            double rest = BigDecimal.valueOf(edge.length())
                    .subtract(BigDecimal.valueOf(first))
                    .doubleValue();
            edges.add(Edge.of(from.id(), middle.id(), first));
            edges.add(Edge.of(middle.id(), to.id(), rest));
        }
        return network.withGraph(plus(network.vertices(), middle), edges);
    }

    public static Network move(Network network, Set<String> ids, double dx, double dy) {
        List<Vertex> vertices = new ArrayList<>(network.vertices());
        boolean[] moved = new boolean[vertices.size()];
        for (String id : ids) {
            int v = network.indexOf(id);
            vertices.set(
                    v,
                    vertices.get(v)
                            .withPosition(rounded(position(vertices.get(v)).plus(dx, dy))));
            moved[v] = true;
        }
        List<Edge> edges = new ArrayList<>(network.edges());
        for (int e = 0; e < edges.size(); e++) {
            int from = network.fromIndex(e);
            int to = network.toIndex(e);
            if (moved[from] != moved[to] && edges.get(e).followsDrawing()) {
                edges.set(e, Lengths.measured(network, vertices.get(from), vertices.get(to)));
            }
        }
        return network.withGraph(vertices, edges);
    }

    /** Removes the selection, and the corridors of its vertices. */
    public static Network delete(Network network, Selection selection) {
        Set<String> gone = selection.vertices();
        return network.withGraph(
                network.vertices().stream()
                        .filter(vertex -> !selection.contains(vertex))
                        .toList(),
                network.edges().stream()
                        .filter(edge ->
                                !selection.contains(edge) && !gone.contains(edge.from()) && !gone.contains(edge.to()))
                        .toList());
    }

    /** Returns the vertex that was added last. */
    public static Vertex newest(Network network) {
        return network.vertices().get(network.vertices().size() - 1);
    }

    /** Returns where a vertex of a laid-out network is drawn. */
    public static Point position(Vertex vertex) {
        return Objects.requireNonNull(vertex.position(), "Lay the network out first");
    }

    /** Returns the share of the way from one point to another that is nearest a third. */
    public static double fractionAlong(Point from, Point to, Point near) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double squared = dx * dx + dy * dy;
        return squared == 0
                ? 0.5
                : Math.max(0, Math.min(1, ((near.x() - from.x()) * dx + (near.y() - from.y()) * dy) / squared));
    }

    /** Keeps saved files tidy, and is still fine enough for a drawing in degrees of longitude. */
    static Point rounded(Point point) {
        return new Point(Math.round(point.x() * 1e6) / 1e6, Math.round(point.y() * 1e6) / 1e6);
    }

    private static Network add(Network network, Vertex vertex) {
        return network.withGraph(plus(network.vertices(), vertex), network.edges());
    }

    private static <T> List<T> plus(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }
}
