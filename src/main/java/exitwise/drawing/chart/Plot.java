package exitwise.drawing.chart;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.Look;
import java.util.List;

/** What the charts share: a key along the top, a scale of values at the left, and the area that is left for data. */
final class Plot {
    static final double TEXT_SIZE = 11;

    private static final double KEY_HEIGHT = 22;
    private static final double FOOT_HEIGHT = 18;

    final Bounds area;

    private final Bounds bounds;
    private final Look look;
    private final Axis values;
    private double keyEnd;

    Plot(Bounds bounds, Look look, Axis values) {
        this.bounds = bounds;
        this.look = look;
        this.values = values;
        double s = look.textScale();
        double widest = values.ticks().stream()
                .mapToDouble(tick -> width(values.wording().apply(tick)))
                .max()
                .orElse(0);
        double left = widest + 7 * s;
        area = new Bounds(
                bounds.x() + left,
                bounds.y() + KEY_HEIGHT * s,
                Math.max(1, bounds.width() - left - 14 * s),
                Math.max(1, bounds.height() - (KEY_HEIGHT + FOOT_HEIGHT) * s));
        keyEnd = area.x();
    }

    /** Returns how many steps the scale of values has room for. */
    static double steps(Bounds bounds, Look look) {
        return Math.min(6, (bounds.height() / look.textScale() - KEY_HEIGHT - FOOT_HEIGHT) / 14);
    }

    double y(double value) {
        return area.bottom() - area.height() * value / values.end();
    }

    double width(String text) {
        return Typeface.REGULAR.width(text, TEXT_SIZE * look.textScale());
    }

    void addGrid(List<Shape> shapes) {
        for (double tick : values.ticks()) {
            double y = Math.floor(y(tick)) + 0.5;
            Colour colour =
                    tick == 0 ? look.palette().neutral() : look.palette().hairline();
            shapes.add(new Shape.Line(area.x(), y, area.right(), y, 1, colour));
            shapes.add(caption(values.wording().apply(tick), area.x() - 6 * look.textScale(), y, Shape.Align.RIGHT));
        }
    }

    void addFootLabel(List<Shape> shapes, String text, double x) {
        shapes.add(caption(text, x, area.bottom() + 11 * look.textScale(), Shape.Align.CENTRE));
    }

    /** Adds the next entry of the key: a piece of line and its name. */
    void addKey(List<Shape> shapes, String name, Colour colour) {
        double s = look.textScale();
        shapes.add(new Shape.Line(keyEnd + s, keyY(), keyEnd + 13 * s, keyY(), 2.4 * s, colour));
        shapes.add(caption(name, keyEnd + 19 * s, keyY(), Shape.Align.LEFT));
        keyEnd += width(name) + 33 * s;
    }

    /** Returns the middle of the key's row. */
    double keyY() {
        return bounds.y() + 8 * look.textScale();
    }

    /** Returns the x from which the key's row is free. */
    double keyEnd() {
        return keyEnd;
    }

    private Shape caption(String text, double x, double middle, Shape.Align align) {
        double size = TEXT_SIZE * look.textScale();
        double baseline = middle + size * Typeface.CAP_HEIGHT / 2;
        return new Shape.Text(
                text, x, baseline, size, Typeface.REGULAR, align, look.palette().mutedText());
    }
}
