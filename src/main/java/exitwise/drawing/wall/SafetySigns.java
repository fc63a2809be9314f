package exitwise.drawing.wall;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.model.Point;
import java.util.ArrayList;
import java.util.List;

/** Draws the signs. Each is designed on a square of ten by ten, and drawn from its top left corner at a given size. */
final class SafetySigns {
    private static final double LETTER = 7;

    private final List<Shape> shapes;
    private final Point corner;
    private final double unit;

    SafetySigns(List<Shape> shapes, double left, double top, double size) {
        this.shapes = shapes;
        corner = new Point(left, top);
        unit = size / 10;
    }

    static double exitWidth(String letter, double size) {
        return size * (1.15 + Typeface.BOLD.width(letter, LETTER / 10));
    }

    /** A figure runs through a door, beside the exit's letter. A proposed exit is hollow, in a broken frame. */
    void exit(String letter, boolean proposed) {
        double width = exitWidth(letter, 10);
        Colour ink = proposed ? Ink.GREEN : Colour.WHITE;
        plate(width, proposed ? Colour.WHITE : Ink.GREEN, Colour.NONE);
        if (proposed) {
            List<Point> frame = points(0, 0, width, 0, width, 10, 0, 10, 0, 0);
            for (int i = 1; i < frame.size(); i++) {
                Point a = frame.get(i - 1);
                Point b = frame.get(i);
                shapes.add(new Shape.Line(a.x(), a.y(), b.x(), b.y(), 0.6 * unit, ink, a.distanceTo(b) / 7));
            }
        }
        strokes(0.5, ink, points(6.2, 1.3, 9, 1.3, 9, 8.7, 7.6, 8.7));
        disc(5.5, 2.7, 0.85, ink);
        strokes(1.2, ink, points(4.9, 4.1, 4.1, 6));
        strokes(0.7, ink, points(2.3, 4.9, 3.2, 3.8, 4.9, 3.9, 6, 5.1, 7.3, 5));
        strokes(0.85, ink, points(1.4, 7.6, 3.2, 7.6, 4.1, 6, 5.6, 7, 5.9, 8.6));
        Point middle = at((9.9 + width - 0.6) / 2, 5);
        shapes.add(Shape.Text.centred(letter, middle.x(), middle.y(), LETTER * unit, Typeface.BOLD, ink));
    }

    /** Steps, with an arrow down if {@code climb} is below 0 and up if it is above. */
    void stair(int climb) {
        plate(10, Colour.WHITE, Ink.BLACK);
        shapes.add(new Shape.Polygon(
                points(1.3, 8.7, 1.3, 2.7, 3.2, 2.7, 3.2, 4.2, 5, 4.2, 5, 5.7, 6.8, 5.7, 6.8, 7.2, 8.7, 7.2, 8.7, 8.7),
                Ink.BLACK));
        if (climb != 0) {
            strokes(0.6, Ink.GREEN, points(5.6, 1.9, 8, 4.3));
            shapes.add(new Shape.Polygon(
                    climb < 0 ? points(8.9, 5.2, 6.6, 4.7, 8.4, 2.9) : points(4.7, 1, 7, 1.5, 5.2, 3.3), Ink.GREEN));
        }
    }

    /** A figure in a disc. */
    void youAreHere() {
        disc(5, 5, 5.6, Colour.WHITE);
        disc(5, 5, 5, Ink.BLUE);
        disc(5, 2.5, 1.05, Colour.WHITE);
        strokes(2.1, Colour.WHITE, points(5, 4.9, 5, 5.8));
        strokes(0.85, Colour.WHITE, points(4.3, 8.3, 4.5, 5.8, 5.5, 5.8, 5.7, 8.3));
    }

    /** Four arrows point in at a group. */
    void assemblyPoint() {
        plate(10, Ink.GREEN, Colour.NONE);
        for (int dx = -1; dx <= 1; dx += 2) {
            for (int dy = -1; dy <= 1; dy += 2) {
                strokes(0.6, Colour.WHITE, points(5 + 4 * dx, 5 + 4 * dy, 5 + 2.8 * dx, 5 + 2.8 * dy));
                shapes.add(new Shape.Polygon(
                        points(5 + 2 * dx, 5 + 2 * dy, 5 + 3.9 * dx, 5 + 2 * dy, 5 + 2 * dx, 5 + 3.9 * dy),
                        Colour.WHITE));
            }
        }
        disc(5, 4.1, 0.75, Colour.WHITE);
        disc(4.1, 5.6, 0.75, Colour.WHITE);
        disc(5.9, 5.6, 0.75, Colour.WHITE);
    }

    /** A handset. */
    void telephone() {
        plate(10, Ink.RED, Colour.NONE);
        strokes(1.3, Colour.WHITE, points(2.6, 2.9, 2.9, 4.6, 3.9, 6.1, 5.4, 7.1, 7.1, 7.4));
        strokes(1.9, Colour.WHITE, points(3, 2.5, 3.7, 3.3));
        strokes(1.9, Colour.WHITE, points(6.7, 6.3, 7.5, 7));
    }

    private void plate(double width, Colour fill, Colour outline) {
        shapes.add(new Shape.Box(
                new Bounds(corner.x(), corner.y(), width * unit, 10 * unit), 0.6 * unit, fill, outline, 0.45 * unit));
    }

    private void disc(double x, double y, double radius, Colour colour) {
        shapes.add(new Shape.Disc(at(x, y).x(), at(x, y).y(), radius * unit, colour));
    }

    private void strokes(double width, Colour colour, List<Point> run) {
        shapes.add(new Shape.Strokes(List.of(run), width * unit, colour));
    }

    private List<Point> points(double... xys) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < xys.length; i += 2) {
            points.add(at(xys[i], xys[i + 1]));
        }
        return points;
    }

    private Point at(double x, double y) {
        return corner.plus(x * unit, y * unit);
    }
}
