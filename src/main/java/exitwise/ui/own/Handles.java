package exitwise.ui.own;

import exitwise.drawing.map.Frame;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.Palette;
import exitwise.model.Building;
import exitwise.model.Point;
import java.util.List;

/** The marks of moving exits and borders by hand, in one frame. */
record Handles(Building building, Frame frame) {
    private static final double BORDER_RADIUS = 8;

    Point middle(int edge) {
        return frame.centre(building.fromIndex(edge)).toward(frame.centre(building.toIndex(edge)), 0.5);
    }

    boolean isOnBorder(int edge, Point pixel) {
        return middle(edge).distanceTo(pixel) <= (BORDER_RADIUS + 3) * scale();
    }

    /** A knob with a bar across its corridor. */
    List<Shape> border(int edge) {
        Point at = middle(edge);
        Point end = frame.centre(building.toIndex(edge));
        double angle = Math.atan2(end.y() - at.y(), end.x() - at.x());
        double radius = BORDER_RADIUS * scale();
        double dx = -Math.sin(angle) * radius * 0.5;
        double dy = Math.cos(angle) * radius * 0.5;
        return List.of(
                new Shape.Disc(
                        at.x(),
                        at.y(),
                        radius,
                        palette().background(),
                        palette().accent(),
                        2 * scale()),
                new Shape.Line(
                        at.x() - dx,
                        at.y() - dy,
                        at.x() + dx,
                        at.y() + dy,
                        2 * scale(),
                        palette().accent()));
    }

    /** A dot on a corridor that a border can move to. */
    Shape stop(int edge) {
        Point at = middle(edge);
        return new Shape.Disc(
                at.x(), at.y(), 4 * scale(), palette().accent(), palette().background(), scale());
    }

    /** A ring around a sign that can be dragged. */
    Shape exit(Point at) {
        double half = frame.signRadius() + 4 * scale();
        return new Shape.Box(
                Bounds.around(at.x(), at.y(), half, half),
                8 * scale(),
                Colour.NONE,
                palette().accent(),
                2 * scale());
    }

    /** A sign where a dragged exit would land, tied to the pointer and named. */
    List<Shape> landing(Point at, Point pointer, String letter, String place) {
        double s = scale();
        double half = frame.signRadius();
        double width = Typeface.REGULAR.width(place, 12 * s) / 2 + 8 * s;
        double x = Math.max(width, Math.min(frame.viewport().width() - width, at.x()));
        double y = at.y() + (at.y() > half + 32 * s ? -1 : 1) * (half + 19 * s);
        return List.of(
                new Shape.Line(
                        pointer.x(),
                        pointer.y(),
                        at.x(),
                        at.y(),
                        1.2 * s,
                        palette().accent(),
                        4 * s),
                new Shape.Box(
                        Bounds.around(at.x(), at.y(), half, half),
                        half * 0.4,
                        palette().exit()),
                exit(at),
                Shape.Text.centred(letter, at.x(), at.y(), half * 1.3, Typeface.BOLD, Colour.WHITE),
                new Shape.Box(
                        Bounds.around(x, y, width, 11 * s), 5 * s, palette().text()),
                Shape.Text.centred(
                        place, x, y, 12 * s, Typeface.REGULAR, palette().background()));
    }

    private Palette palette() {
        return frame.look().palette();
    }

    private double scale() {
        return frame.look().textScale();
    }
}
