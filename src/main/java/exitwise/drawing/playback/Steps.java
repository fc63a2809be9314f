package exitwise.drawing.playback;

import exitwise.drawing.Frame;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.tree.Routes;

/** Where a plan's routes run in a frame, in pixels. The frame must show the routes' own network. */
record Steps(Routes routes, Frame frame) {
    /** The stretch that people walk in view: from the rim of one mark to the rim of the next. */
    record Track(Point from, Point to) {
        Point at(double progress) {
            return from.toward(to, progress);
        }
    }

    /** Returns the step from a vertex that is no sink, stopping {@code margin} short of rooms and signs. */
    Track track(int vertex, double margin) {
        int next = routes.next(vertex);
        Point from = frame.centre(vertex);
        Point to = next == Routes.NONE ? exit(vertex) : frame.centre(next);
        double atStart = clearance(vertex, margin);
        Point sign = frame.signCentre(routes.zone(vertex));
        double atExit = sign != null && sign.distanceTo(to) < 1 ? frame.signRadius() + margin : 0;
        double atEnd = next == Routes.NONE ? atExit : clearance(next, margin);
        double length = Math.max(from.distanceTo(to), atStart + atEnd);
        return length == 0
                ? new Track(from, to)
                : new Track(from.toward(to, atStart / length), to.toward(from, atEnd / length));
    }

    /** Returns where an exit inside a corridor is, given a vertex at one end. */
    private Point exit(int vertex) {
        int edge = routes.edge(vertex);
        Network network = routes.network();
        int other = network.fromIndex(edge) + network.toIndex(edge) - vertex;
        double share = routes.stepLength(vertex) / network.edges().get(edge).length();
        return frame.centre(vertex).toward(frame.centre(other), share);
    }

    private double clearance(int vertex, double margin) {
        boolean walkedOver = routes.network().vertices().get(vertex).isJunction() && routes.edge(vertex) != Routes.NONE;
        return walkedOver ? 0 : frame.radius(vertex) + margin;
    }
}
