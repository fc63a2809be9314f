package exitwise.ui.playback.own;

import exitwise.drawing.Frame;
import exitwise.drawing.Ticks;
import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Place;
import exitwise.model.Point;
import exitwise.model.SinkMode;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place where a dragged exit would land.
 *
 * @param place in the network
 * @param pixel on the canvas
 */
record Spot(Place place, Point pixel) {
    /** An exit lands on round offsets, with at least this many to a corridor. */
    private static final double STOPS_IN_A_CORRIDOR = 40;

    /** Within this many pixels of a vertex's mark, an exit snaps to it. */
    private static final double SNAP = 4;

    /** Returns the permitted place that is nearest to a pixel. A network that has a plan has one. */
    static Spot nearest(Network network, Frame frame, Point pointer) {
        int vertex = IntStream.range(0, network.vertices().size())
                .filter(v -> isPermitted(network, v))
                .boxed()
                .min(Comparator.comparingDouble(v -> frame.centre(v).distanceTo(pointer)))
                .orElseThrow();
        Spot best = new Spot(new Place.OnVertex(network.vertices().get(vertex).id()), frame.centre(vertex));
        if (network.settings().sinks() == SinkMode.VERTICES
                || best.pixel.distanceTo(pointer) <= frame.radius(vertex) + SNAP) {
            return best;
        }
        for (int e = 0; e < network.edges().size(); e++) {
            Spot inside = inside(network, e, frame, pointer);
            if (inside != null && inside.pixel.distanceTo(pointer) < best.pixel.distanceTo(pointer)) {
                best = inside;
            }
        }
        return best;
    }

    private static @Nullable Spot inside(Network network, int e, Frame frame, Point pointer) {
        Edge edge = network.edges().get(e);
        Point from = frame.centre(network.fromIndex(e));
        Point to = frame.centre(network.toIndex(e));
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double share = ((pointer.x() - from.x()) * dx + (pointer.y() - from.y()) * dy) / (dx * dx + dy * dy);
        if (!(share > 0 && share < 1)
                || edge.length() == 0
                || !isPermitted(network, network.fromIndex(e))
                || !isPermitted(network, network.toIndex(e))) {
            return null;
        }
        double step = Ticks.roundAtMost(edge.length() / STOPS_IN_A_CORRIDOR);
        // Nine decimals, as in a file, clear what binary arithmetic adds to a multiple of 0.1.
        double offset = Math.rint(Math.rint(share * edge.length() / step) * step * 1e9) / 1e9;
        return offset > 0 && offset < edge.length()
                ? new Spot(new Place.OnEdge(edge.from(), edge.to(), offset), from.toward(to, offset / edge.length()))
                : null;
    }

    private static boolean isPermitted(Network network, int vertex) {
        return network.vertices().get(vertex).exit() != ExitRule.FORBIDDEN;
    }
}
