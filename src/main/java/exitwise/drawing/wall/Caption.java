package exitwise.drawing.wall;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.poster.TextColumn.Style;
import java.util.ArrayList;
import java.util.List;

/** A few centred lines on a map. */
record Caption(List<Row> rows) {
    static final Caption NONE = new Caption(List.of());

    private static final double LEADING = 1.2;
    private static final double PADDING = 0.5;

    record Row(String text, Style style) {}

    /** Returns this caption with more text beneath, wrapped to a width and cut short after so many lines. */
    Caption and(String text, Style style, double width, int mostLines) {
        List<Row> more = new ArrayList<>(rows);
        if (!text.isBlank()) {
            style.lines(text, width, mostLines).forEach(line -> more.add(new Row(line, style)));
        }
        return new Caption(more);
    }

    double width() {
        return rows.stream()
                .mapToDouble(row -> row.style.face().width(row.text, row.style.size()) + 2 * PADDING)
                .max()
                .orElse(0);
    }

    double height() {
        return rows.stream().mapToDouble(row -> LEADING * row.style.size()).sum();
    }

    void draw(List<Shape> shapes, double middle, double top, Colour ground) {
        if (ground.isVisible() && !rows.isEmpty()) {
            shapes.add(new Shape.Box(new Bounds(middle - width() / 2, top, width(), height()), PADDING, ground));
        }
        double y = top;
        for (Row row : rows) {
            Style style = row.style;
            double height = LEADING * style.size();
            shapes.add(
                    Shape.Text.centred(row.text, middle, y + height / 2, style.size(), style.face(), style.colour()));
            y += height;
        }
    }
}
