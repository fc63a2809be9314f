package exitwise.ui.own;

import exitwise.drawing.map.Frame;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.Palette;
import exitwise.model.Building;
import exitwise.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The marks of changing a plan by hand, in one frame. */
record Handles(Building building, Frame frame) {
    private static final double BORDER_RADIUS = 8;

    /** Returns the middle of a corridor's line, or of its tag if it leads to another floor; nothing if neither shows. */
    Optional<Point> middle(int corridor) {
        int from = building.fromIndex(corridor);
        int to = building.toIndex(corridor);
        return frame.showsLine(from, to)
                ? Optional.of(frame.centre(from).toward(frame.centre(to), 0.5))
                : tag(from, to).or(() -> tag(to, from));
    }

    /** Returns where the way from a place to a neighbour is seen to lead: to that neighbour, or to a stair's tag. */
    Optional<Point> wayTo(int place, int neighbour) {
        return frame.showsLine(place, neighbour) ? Optional.of(frame.centre(neighbour)) : tag(place, neighbour);
    }

    boolean isOnBorder(int corridor, Point pixel) {
        return middle(corridor)
                .filter(at -> at.distanceTo(pixel) <= (BORDER_RADIUS + 3) * scale())
                .isPresent();
    }

    /** A knob with a bar across its corridor. */
    List<Shape> border(int corridor) {
        return middle(corridor)
                .map(at -> knob(at, frame.centre(building.toIndex(corridor))))
                .orElse(List.of());
    }

    private List<Shape> knob(Point at, Point end) {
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

    /** A dot where something can be dropped. */
    Shape stop(Point at) {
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
        double half = frame.signRadius();
        List<Shape> shapes = new ArrayList<>(List.of(
                new Shape.Line(
                        pointer.x(),
                        pointer.y(),
                        at.x(),
                        at.y(),
                        1.2 * scale(),
                        palette().accent(),
                        4 * scale()),
                new Shape.Box(
                        Bounds.around(at.x(), at.y(), half, half),
                        half * 0.4,
                        palette().exit()),
                exit(at),
                Shape.Text.centred(letter, at.x(), at.y(), half * 1.3, Typeface.BOLD, Colour.WHITE)));
        shapes.addAll(caption(at, half, place));
        return shapes;
    }

    /** A ring around a place, with a caption. */
    List<Shape> ring(int place, String text) {
        Point at = frame.centre(place);
        double radius = Math.max(frame.radius(place), frame.signRadius()) + 8 * scale();
        List<Shape> shapes = new ArrayList<>(caption(at, radius, text));
        shapes.add(
                0, new Shape.Disc(at.x(), at.y(), radius, Colour.NONE, palette().accent(), 3 * scale()));
        return shapes;
    }

    /** A place's possible ways on, with a line along the chosen one. */
    List<Shape> sending(int place, List<Integer> neighbours, int chosen) {
        Point at = frame.centre(place);
        List<Shape> shapes = new ArrayList<>();
        wayTo(place, chosen)
                .ifPresent(end -> shapes.add(new Shape.Line(
                        at.x(), at.y(), end.x(), end.y(), 5 * scale(), palette().accent())));
        neighbours.forEach(neighbour -> wayTo(place, neighbour).map(this::stop).ifPresent(shapes::add));
        shapes.addAll(ring(place, "Go to " + building.rooms().get(chosen).name()));
        return shapes;
    }

    private List<Shape> caption(Point at, double clearance, String text) {
        double s = scale();
        double width = Typeface.REGULAR.width(text, 12 * s) / 2 + 8 * s;
        double x = Math.max(width, Math.min(frame.viewport().width() - width, at.x()));
        double y = at.y() + (at.y() > clearance + 32 * s ? -1 : 1) * (clearance + 19 * s);
        return List.of(
                new Shape.Box(
                        Bounds.around(x, y, width, 11 * s), 5 * s, palette().text()),
                Shape.Text.centred(
                        text, x, y, 12 * s, Typeface.REGULAR, palette().background()));
    }

    private Optional<Point> tag(int place, int other) {
        return Optional.ofNullable(frame.stairTag(place, other))
                .map(box -> new Point(box.x() + box.width() / 2, box.y() + box.height() / 2));
    }

    private Palette palette() {
        return frame.look().palette();
    }

    private double scale() {
        return frame.look().textScale();
    }
}
