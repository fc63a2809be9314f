package exitwise.drawing.poster;

import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.Palette;
import java.util.List;

/** Sets text down a sheet, in the paper's colours. */
public final class TextColumn {
    /** A kind of text. */
    public record Style(double size, Typeface face, Colour colour) {
        public static final Style TITLE = new Style(28, Typeface.BOLD, Palette.PAPER.text());
        public static final Style HEADING = new Style(18, Typeface.BOLD, Palette.PAPER.text());
        public static final Style SUBHEADING = new Style(15, Typeface.BOLD, Palette.PAPER.text());
        public static final Style LEAD = new Style(15, Typeface.REGULAR, Palette.PAPER.mutedText());
        public static final Style STRONG = new Style(13, Typeface.BOLD, Palette.PAPER.text());
        public static final Style BODY = new Style(13, Typeface.REGULAR, Palette.PAPER.text());
        public static final Style SMALL = new Style(11.5, Typeface.REGULAR, Palette.PAPER.mutedText());

        public double lineHeight() {
            return 1.4 * size;
        }

        /** Breaks text into lines, of which the last ends in an ellipsis if there would be more than {@code most}. */
        public List<String> lines(String text, double width, int most) {
            return face.wrap(text, size, width, most);
        }

        /** Returns one line, whose space begins at {@code top}. */
        public Shape.Text line(String text, double x, double top, Shape.Align align) {
            double baseline = top + (lineHeight() + size * Typeface.CAP_HEIGHT) / 2;
            return new Shape.Text(text, x, baseline, size, face, align, colour);
        }
    }

    private final List<Shape> shapes;
    private final double left;
    private final double width;
    private double y;

    /** Starts a column that adds to the given list. */
    public TextColumn(List<Shape> shapes, double left, double top, double width) {
        this.shapes = shapes;
        this.left = left;
        this.width = width;
        y = top;
    }

    public List<Shape> shapes() {
        return shapes;
    }

    public double left() {
        return left;
    }

    public double width() {
        return width;
    }

    /** Returns where the next thing goes. */
    public double y() {
        return y;
    }

    public void skip(double height) {
        y += height;
    }

    public void write(String text, Style style, int mostLines) {
        for (String line : style.lines(text, width, mostLines)) {
            shapes.add(style.line(line, left, y, Shape.Align.LEFT));
            y += style.lineHeight();
        }
    }

    /** Draws a hairline across, which takes no height. */
    public void rule() {
        shapes.add(new Shape.Line(left, y, left + width, y, 0.8, Palette.PAPER.hairline()));
    }
}
