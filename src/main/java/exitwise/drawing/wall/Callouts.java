package exitwise.drawing.wall;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.model.Point;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds room on a map for signs and names, clear of each other and of the routes. */
final class Callouts {
    private static final double[] REACHES = {0.6, 3, 6, 10, 15, 22};
    private static final int DIRECTIONS = 8;

    // What each fault costs, in millimetres of further reach.
    private static final double COVERS_SIGN = 1000;
    private static final double COVERS_ROUTE = 100;
    private static final double WRONG_SIDE = 2;

    private final Bounds window;
    private final List<Bounds> taken = new ArrayList<>();
    private final List<List<Point>> routes = new ArrayList<>();

    Callouts(Bounds window) {
        this.window = window.grown(-0.8);
    }

    void take(Bounds box) {
        taken.add(box.grown(0.4));
    }

    void avoid(List<Point> route) {
        routes.add(route);
    }

    boolean isFree(Bounds box) {
        return window.contains(box) && !coversSign(box) && !coversRoute(box.grown(RouteLine.BAND / 2));
    }

    /**
     * Takes the best place for a box beside a point, on the given side if it can. A line joins the two if they are apart.
     *
     * @param clear the radius of a mark at the point
     */
    Bounds beside(List<Shape> shapes, Point at, double clear, double width, double height, Point side, Colour line) {
        return take(shapes, at, clear, best(at, clear, width, height, side), line);
    }

    /** Takes a place for a name that is far enough from its point for the line between them to show. */
    Bounds apart(List<Shape> shapes, Point at, double width, double height) {
        return take(shapes, at, 0, best(at, RouteLine.BAND, width, height, new Point(1, 0)), Ink.GREY);
    }

    private Bounds best(Point at, double clear, double width, double height, Point side) {
        Bounds best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double reach : REACHES) {
            for (int i = 0; i < DIRECTIONS && reach < least; i++) {
                Bounds box = inWindow(around(at, clear + reach, width, height, i));
                double angle = 2 * Math.PI * i / DIRECTIONS;
                double cost = reach
                        + WRONG_SIDE * (1 - Math.cos(angle - Math.atan2(side.y(), side.x())))
                        + (coversSign(box) ? COVERS_SIGN : 0)
                        + (coversRoute(box.grown(Math.min(reach + clear, RouteLine.BAND / 2) - 0.1))
                                ? COVERS_ROUTE
                                : 0);
                if (best == null || cost < least) {
                    best = box;
                    least = cost;
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    private Bounds take(List<Shape> shapes, Point at, double clear, Bounds box, Colour line) {
        Point near = new Point(
                Math.max(box.x(), Math.min(box.right(), at.x())), Math.max(box.y(), Math.min(box.bottom(), at.y())));
        double apart = at.distanceTo(near);
        if (apart > clear + 1) {
            Point from = at.toward(near, clear / apart);
            shapes.add(new Shape.Line(from.x(), from.y(), near.x(), near.y(), 0.35, line));
            if (clear == 0) {
                shapes.add(new Shape.Disc(at.x(), at.y(), 0.7, line));
            }
        }
        take(box);
        return box;
    }

    /** Takes the best place for a caption that touches its sign. */
    Bounds against(Bounds sign, double width, double height, Point side) {
        Point middle = sign.centre();
        double down = (sign.height() + height) / 2 + 0.6;
        double across = (sign.width() + width) / 2 + 0.6;
        double first = side.y() < -Math.abs(side.x()) ? -down : down;
        double flush = Math.signum(side.x()) * Math.max(0, width - sign.width()) / 2;
        boolean sideways = Math.abs(side.x()) > Math.abs(side.y());
        List<Bounds> choices = Stream.of(
                        middle.plus(sideways ? flush : 0, first),
                        middle.plus(sideways ? flush : 0, -first),
                        middle.plus(side.x() < 0 ? -across : across, 0),
                        middle.plus(side.x() < 0 ? across : -across, 0))
                .map(at -> inWindow(Bounds.around(at.x(), at.y(), width / 2, height / 2)))
                .toList();
        Bounds box = Collections.min(
                choices,
                Comparator.comparingDouble(
                        choice -> (coversSign(choice) ? COVERS_SIGN : 0) + (coversRoute(choice) ? COVERS_ROUTE : 0)));
        take(box);
        return box;
    }

    /** Returns a box in the first free place that touches a mark, or nothing. */
    Optional<Bounds> touching(Point at, double clear, double width, double height) {
        for (int direction : new int[] {2, 6, 0, 4, 1, 3, 5, 7}) {
            Bounds box = around(at, clear, width, height, direction);
            if (isFree(box)) {
                return Optional.of(box);
            }
        }
        return Optional.empty();
    }

    private static Bounds around(Point at, double reach, double width, double height, int direction) {
        double dx = Math.cos(2 * Math.PI * direction / DIRECTIONS);
        double dy = Math.sin(2 * Math.PI * direction / DIRECTIONS);
        return Bounds.around(
                at.x() + dx * reach + Math.round(dx) * width / 2,
                at.y() + dy * reach + Math.round(dy) * height / 2,
                width / 2,
                height / 2);
    }

    private Bounds inWindow(Bounds box) {
        return new Bounds(
                Math.max(window.x(), Math.min(window.right() - box.width(), box.x())),
                Math.max(window.y(), Math.min(window.bottom() - box.height(), box.y())),
                box.width(),
                box.height());
    }

    boolean coversSign(Bounds box) {
        for (Bounds other : taken) {
            if (other.overlaps(box)) {
                return true;
            }
        }
        return false;
    }

    private boolean coversRoute(Bounds box) {
        Rectangle2D area = new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height());
        for (List<Point> route : routes) {
            for (int i = 1; i < route.size(); i++) {
                Point a = route.get(i - 1);
                Point b = route.get(i);
                if (area.intersectsLine(a.x(), a.y(), b.x(), b.y())) {
                    return true;
                }
            }
        }
        return false;
    }
}
