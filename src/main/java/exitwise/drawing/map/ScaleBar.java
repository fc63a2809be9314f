package exitwise.drawing.map;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.RoundNumbers;
import exitwise.model.Point;
import exitwise.text.Numbers;
import java.util.List;

/** A bar of a round length. */
public final class ScaleBar {
    /** The most that it takes, before scaling. */
    public static final double WIDTH = 110;

    public static final double HEIGHT = 22;

    private ScaleBar() {}

    /** Adds the bar at the text scale s, with its bottom right corner at the given point, and returns its space. */
    public static Bounds addTo(List<Shape> shapes, Scene scene, double s, double right, double bottom) {
        double perPixel = scene.units.shownLength(scene.picture.metresPerUnit().orElseThrow()) / scene.viewport.zoom();
        double length = RoundNumbers.roundAtMost(WIDTH * s * perPixel);
        double left = right - length / perPixel;
        double y = bottom - 3 * s;
        Colour colour = scene.palette.mutedText();
        List<Point> bar = List.of(
                new Point(left, y - 5 * s), new Point(left, y), new Point(right, y), new Point(right, y - 5 * s));
        shapes.add(new Shape.Strokes(List.of(bar), 1.3 * s, colour));
        String text = Numbers.brief(length) + " " + scene.units.lengthSymbol();
        shapes.add(Shape.Text.centred(text, (left + right) / 2, y - 10 * s, 11 * s, Typeface.REGULAR, colour));
        return Bounds.between(left, bottom - HEIGHT * s, right, bottom);
    }
}
