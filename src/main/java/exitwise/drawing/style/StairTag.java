package exitwise.drawing.style;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.model.Point;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The mark of a stair between floors: steps, an arrow and a floor's name.
 *
 * @param arrow the way that people go on it
 * @param text what follows the arrow; with none, the tag is its arrow alone or, lacking that too, its steps
 * @param letter that of the zone whose people take it, or empty
 * @param scale that of the picture's text
 */
public record StairTag(Arrow arrow, String text, String letter, double scale) {
    private static final double TEXT_SIZE = 10;
    private static final double TEXT_START = 24;
    private static final double WIDEST_NAME = 64;
    private static final double[] SMALL_STEPS = {-3, 3, -3, 1, -1, 1, -1, -1, 1, -1, 1, -3, 3, -3, 3, 3};
    private static final Pattern WORD_FLOOR = Pattern.compile("(?i)^floor\\s+(?=\\S)|(?<=\\S)\\s+floor$");

    /** Where a tag points. Only one without text may point nowhere. */
    public enum Arrow {
        UP,
        DOWN,
        NONE
    }

    /** Returns "2" for "Floor 2" and "Ground" for "Ground floor", for where it is plain that a floor is meant. */
    public static String bareName(String floorName) {
        return WORD_FLOOR.matcher(floorName).replaceFirst("");
    }

    /** Returns the {@link #bareName}, cut to fit a tag. */
    public static String shortName(String floorName) {
        return Typeface.BOLD.fit(bareName(floorName), TEXT_SIZE, WIDEST_NAME);
    }

    public double width() {
        return text.isEmpty()
                ? height()
                : (TEXT_START + Typeface.BOLD.width(text, TEXT_SIZE) + (letter.isEmpty() ? 4.5 : 18)) * scale;
    }

    public double height() {
        return (text.isEmpty() ? 11 : 15) * scale;
    }

    public void addFilled(List<Shape> shapes, Bounds box, Colour colour) {
        shapes.add(new Shape.Box(box, 3.5 * scale, colour));
        addContent(shapes, box, colour.legibleText(), Typeface.BOLD);
        if (!text.isEmpty() && !letter.isEmpty()) {
            Point at = new Point(box.right() - 7.5 * scale, box.centre().y());
            double size = Math.min(9, 9.5 / Typeface.BOLD.width(letter, 1)) * scale;
            shapes.add(new Shape.Disc(at.x(), at.y(), 5.8 * scale, colour.legibleText()));
            shapes.add(Shape.Text.centred(letter, at.x(), at.y(), size, Typeface.BOLD, colour));
        }
    }

    public void addHollow(List<Shape> shapes, Bounds box, Colour ink, Colour paper) {
        shapes.add(new Shape.Box(box, 3.5 * scale, paper, ink.toward(paper, 0.45), scale));
        addContent(shapes, box, ink, Typeface.REGULAR);
    }

    private void addContent(List<Shape> shapes, Bounds box, Colour ink, Typeface face) {
        double y = box.centre().y();
        if (arrow == Arrow.NONE) {
            shapes.add(glyph(box.centre(), 1, ink, SMALL_STEPS));
            return;
        }
        Point middle = text.isEmpty() ? box.centre() : new Point(box.x() + 18 * scale, y);
        shapes.add(glyph(
                middle, arrow == Arrow.UP ? -1 : 1, ink, 0, 4, 3.4, 0, 0.9, 0, 0.9, -4, -0.9, -4, -0.9, 0, -3.4, 0));
        if (!text.isEmpty()) {
            Point steps = new Point(box.x() + 4 * scale, y);
            shapes.add(glyph(steps, 1, ink, 0, 4, 0, 1.4, 3, 1.4, 3, -1.3, 6, -1.3, 6, -4, 9, -4, 9, 4));
            double size = TEXT_SIZE * scale;
            double baseline = y + size * Typeface.CAP_HEIGHT / 2;
            shapes.add(new Shape.Text(text, box.x() + TEXT_START * scale, baseline, size, face, Shape.Align.LEFT, ink));
        }
    }

    private Shape glyph(Point origin, double flip, Colour ink, double... xy) {
        Point[] corners = new Point[xy.length / 2];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = origin.plus(xy[2 * i] * scale, xy[2 * i + 1] * scale * flip);
        }
        return new Shape.Polygon(List.of(corners), ink);
    }
}
