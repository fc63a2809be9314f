package exitwise.drawing.style;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.model.Point;
import java.util.ArrayList;
import java.util.List;

/** The marks that the picture, its legend and the report share. Each method adds one to a list of shapes. */
public record Symbols(Palette palette, double scale) {
    /** How far an existing door's frame lies outside its sign, before scaling. */
    public static final double FRAME = 3.5;

    private static final double LEAST_LETTERED_RADIUS = 5.5;

    /** Stroking a circle costs several times as much as filling one, and small marks come in hundreds. */
    private static final double LEAST_OUTLINED_RADIUS = 10;

    /** A room in its zone's colour, with the zone's letter if there is space. */
    public void room(List<Shape> shapes, double x, double y, double radius, Colour colour, String letter) {
        shapes.add(
                radius >= LEAST_OUTLINED_RADIUS * scale
                        ? new Shape.Disc(x, y, radius, colour, palette.background(), 1.5 * scale)
                        : new Shape.Disc(x, y, radius * 0.94, colour));
        if (!letter.isEmpty() && radius >= LEAST_LETTERED_RADIUS * scale) {
            double size = Math.min(radius * 1.15, 13 * scale);
            shapes.add(lettering(letter, x, y, size, radius * 1.5, colour.legibleText()));
        }
    }

    /** A junction, or a room that playback fills. */
    public void ring(List<Shape> shapes, double x, double y, double radius, Colour colour) {
        double half = Math.min(0.9 * scale, radius * 0.28);
        shapes.add(new Shape.Disc(x, y, radius + half, colour));
        shapes.add(new Shape.Disc(x, y, radius - half, palette.background()));
    }

    /** An exit's sign. One with no letter shows a door. */
    public void sign(List<Shape> shapes, double x, double y, double radius, String letter, boolean existing) {
        Bounds sign = Bounds.around(x, y, radius, radius);
        if (existing) {
            shapes.add(new Shape.Box(
                    sign.grown(FRAME * scale * 0.8), 1.5 * scale, palette.background(), palette.text(), 1.7 * scale));
            shapes.add(new Shape.Box(sign, 0, palette.exit()));
        } else {
            shapes.add(new Shape.Box(
                    sign.grown(0.8 * scale), radius * 0.4, palette.exit(), palette.background(), 1.6 * scale));
        }
        if (letter.isEmpty()) {
            shapes.add(new Shape.Box(Bounds.around(x, y, radius * 0.36, radius * 0.6), 0, Colour.WHITE));
            shapes.add(new Shape.Disc(x + radius * 0.15, y + radius * 0.05, radius * 0.09, palette.exit()));
        } else {
            shapes.add(lettering(letter, x, y, radius * 1.35, radius * 1.7, Colour.WHITE));
        }
    }

    /** Goes round the sign of an exit that is yet to be built: an existing door's frame, broken into its corners. */
    public void proposedFrame(List<Shape> shapes, double x, double y, double radius) {
        double reach = radius + FRAME * scale * 0.9;
        List<List<Point>> corners = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            double dx = corner % 2 == 0 ? -reach : reach;
            double dy = corner < 2 ? -reach : reach;
            corners.add(List.of(
                    new Point(x + dx * 0.45, y + dy), new Point(x + dx, y + dy), new Point(x + dx, y + dy * 0.45)));
        }
        shapes.add(new Shape.Strokes(corners, 1.5 * scale, palette.exit()));
    }

    /** A possible door that the plan does not choose. */
    public void spareDoor(List<Shape> shapes, double x, double y, double radius) {
        Colour faint = palette.faintExit();
        shapes.add(
                new Shape.Box(Bounds.around(x, y, radius, radius), radius * 0.35, palette.background(), faint, scale));
        shapes.add(new Shape.Box(Bounds.around(x, y, radius * 0.3, radius * 0.52), 0, faint));
    }

    /** The treads of a stair, across a corridor that runs along the unit vector (dx, dy). */
    public void steps(List<Shape> shapes, Point at, double dx, double dy, double radius, Colour colour) {
        List<List<Point>> treads = new ArrayList<>();
        for (int tread = 0; tread < 4; tread++) {
            double along = (tread - 1.5) * Math.min(radius * 0.6, 3.6 * scale);
            Point middle = at.plus(dx * along, dy * along);
            treads.add(List.of(middle.plus(-dy * radius, dx * radius), middle.plus(dy * radius, -dx * radius)));
        }
        shapes.add(new Shape.Strokes(treads, 1.3 * scale, colour));
    }

    /** A ringed arrow along the unit vector (dx, dy). */
    public void oneWay(List<Shape> shapes, Point at, double dx, double dy, double radius, Colour colour) {
        shapes.add(new Shape.Disc(at.x(), at.y(), radius, palette.background(), colour, 1.2 * scale));
        arrow(shapes, at, dx, dy, radius * 1.1, palette.text());
    }

    /** Marks a closed corridor. */
    public void noEntry(List<Shape> shapes, Point at, double radius) {
        shapes.add(new Shape.Disc(at.x(), at.y(), radius, palette.danger()));
        shapes.add(new Shape.Box(Bounds.around(at.x(), at.y(), radius * 0.64, radius * 0.2), 0, Colour.WHITE));
    }

    /** Marks a place where no exit may go. */
    public void cross(List<Shape> shapes, double x, double y, double radius) {
        double arm = radius * 0.5;
        shapes.add(new Shape.Disc(x, y, radius, palette.background()));
        shapes.add(new Shape.Strokes(
                List.of(
                        List.of(new Point(x - arm, y - arm), new Point(x + arm, y + arm)),
                        List.of(new Point(x - arm, y + arm), new Point(x + arm, y - arm))),
                radius * 0.3,
                palette.danger()));
    }

    /** Marks one of a few places where an exit may go, with the outline of a sign. */
    public void socket(List<Shape> shapes, double x, double y, double radius) {
        shapes.add(new Shape.Box(
                Bounds.around(x, y, radius, radius), radius * 0.35, palette.background(), palette.exit(), 1.4 * scale));
    }

    public void border(List<Shape> shapes, Point from, Point to, double width) {
        double dash = Math.min(4 * scale, 2 * width);
        shapes.add(new Shape.Line(
                from.x(), from.y(), to.x(), to.y(), Math.max(width * 0.75, scale), palette.neutral(), dash));
    }

    /** An arrowhead of the given length, centred on a point and pointing along the unit vector (dx, dy). */
    public void arrow(List<Shape> shapes, Point at, double dx, double dy, double length, Colour colour) {
        double half = length / 2;
        Point back = at.plus(-dx * half, -dy * half);
        shapes.add(new Shape.Polygon(
                List.of(
                        at.plus(dx * half * 1.15, dy * half * 1.15),
                        back.plus(-dy * half, dx * half),
                        back.plus(dx * half * 0.4, dy * half * 0.4),
                        back.plus(dy * half, -dx * half)),
                colour));
    }

    private static Shape lettering(String letter, double x, double y, double size, double widest, Colour colour) {
        double fitted = Math.min(size, widest / Typeface.BOLD.width(letter, 1));
        return Shape.Text.centred(letter, x, y, fitted, Typeface.BOLD, colour);
    }
}
