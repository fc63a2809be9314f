package exitwise.drawing.wall;

import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.model.Point;
import java.util.ArrayList;
import java.util.List;

/** How a route is drawn. The two differ in form, and so stay apart in greyscale. */
enum RouteLine {
    /** A solid line with filled arrows, on a light band. */
    PLANNED,
    /** A broken line with hollow arrows. */
    SECOND;

    static final double BAND = 4.4;

    private static final double ARROW = 4.2;
    private static final double ARROW_SPACING = 17;
    private static final double DASH = 2;
    private static final double GAP = 1.7;

    /** Draws a run of points, at a share of the full weight. */
    void draw(List<Shape> shapes, List<Point> run, double weight) {
        double length = 0;
        for (int i = 1; i < run.size(); i++) {
            length += run.get(i - 1).distanceTo(run.get(i));
        }
        if (this == PLANNED) {
            shapes.add(new Shape.Strokes(List.of(run), BAND * weight, Ink.LIGHT_GREEN));
            shapes.add(new Shape.Strokes(List.of(run), 1.0 * weight, Ink.GREEN));
        } else {
            List<List<Point>> dashes = new ArrayList<>();
            for (double at = 0; at < length; at += (DASH + GAP) * weight) {
                dashes.add(List.of(along(run, at), along(run, at + DASH * weight)));
            }
            shapes.add(new Shape.Strokes(List.of(run), 2.2 * weight, Colour.WHITE));
            shapes.add(new Shape.Strokes(dashes, 0.8 * weight, Ink.GREEN));
        }
        arrows(shapes, run, weight, length);
    }

    /** Each straight part that has room gets its own arrows, so that none sits askew on a corner. */
    private void arrows(List<Shape> shapes, List<Point> run, double weight, double length) {
        double size = ARROW * weight;
        double walked = 0;
        double lastArrow = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < run.size(); i++) {
            Point from = run.get(i - 1);
            double part = from.distanceTo(run.get(i));
            long count = part < 1.3 * size ? 0 : Math.max(1, Math.round(part / (ARROW_SPACING * weight)));
            for (int k = 0; k < count; k++) {
                double at = part * (k + 0.5) / count;
                if (walked + at - lastArrow >= 2 * size) {
                    arrow(shapes, from.toward(run.get(i), (at - size / 2) / part), run.get(i), size);
                    lastArrow = walked + at;
                }
            }
            walked += part;
        }
        if (lastArrow < 0 && length > size) {
            arrow(shapes, along(run, (length - size) / 2), along(run, (length + size) / 2), size);
        }
    }

    private void arrow(List<Shape> shapes, Point base, Point toward, double size) {
        Point tip = base.toward(toward, size / Math.max(1e-9, base.distanceTo(toward)));
        double dx = (tip.x() - base.x()) * 0.46;
        double dy = (tip.y() - base.y()) * 0.46;
        List<Point> corners = List.of(tip, base.plus(-dy, dx), base.plus(dy, -dx), tip);
        shapes.add(new Shape.Polygon(corners.subList(0, 3), this == PLANNED ? Ink.GREEN : Colour.WHITE));
        if (this == SECOND) {
            shapes.add(new Shape.Strokes(List.of(corners), size / 8, Ink.GREEN));
        }
    }

    private static Point along(List<Point> run, double distance) {
        double left = distance;
        for (int i = 1; i < run.size(); i++) {
            double part = run.get(i - 1).distanceTo(run.get(i));
            if (left < part) {
                return run.get(i - 1).toward(run.get(i), left / part);
            }
            left -= part;
        }
        return run.get(run.size() - 1);
    }
}
