package exitwise.drawing.map;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.Look;
import exitwise.model.Corridor;
import exitwise.model.Room;
import exitwise.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The lines of one label, ready to be placed. */
record Label(List<Row> rows) {
    private static final double NAME_SIZE = 11.5;
    private static final double FIGURE_SIZE = 10.5;
    private static final double LINE_HEIGHT = 1.14;
    private static final double WIDEST = 120;
    private static final int MOST_NAME_LINES = 3;

    public record Row(String text, double size, Typeface face, Colour colour) {}

    /** Returns a vertex's name over its range. */
    static Label wide(Scene scene, int v) {
        return of(scene, v, WIDEST * scene.scale);
    }

    /** Returns the same with the name broken into about two lines, but not inside a word. */
    static Label narrow(Scene scene, int v) {
        String name = scene.vertex(v).name();
        double width = Typeface.BOLD.width(name, NAME_SIZE) * 0.62;
        for (String word : name.split(" ", -1)) {
            width = Math.max(width, Typeface.BOLD.width(word, NAME_SIZE) + 2);
        }
        return of(scene, v, Math.min(width, WIDEST) * scene.scale);
    }

    static Label length(Scene scene, Corridor corridor) {
        return new Label(
                List.of(figure(scene, (corridor.followsDrawing() ? "~" : "") + scene.units.length(corridor.length()))));
    }

    double width() {
        double width = 0;
        for (Row row : rows) {
            width = Math.max(width, row.face.width(row.text, row.size));
        }
        return width;
    }

    double height() {
        double height = 0;
        for (Row row : rows) {
            height += row.size * LINE_HEIGHT;
        }
        return height;
    }

    void addTo(List<Shape> shapes, Bounds box, Shape.Align align) {
        double x = box.x() + align.share() * box.width();
        double top = box.y();
        for (Row row : rows) {
            double baseline = top + row.size * (Typeface.ASCENT + (LINE_HEIGHT - 1) / 2);
            shapes.add(new Shape.Text(row.text, x, baseline, row.size, row.face, align, row.colour));
            top += row.size * LINE_HEIGHT;
        }
    }

    private static Label of(Scene scene, int v, double width) {
        Room room = scene.vertex(v);
        boolean minor = room.isJunction() && !scene.hasSign(v);
        Typeface face = scene.hasSign(v) ? Typeface.BOLD : Typeface.REGULAR;
        double size = (minor ? FIGURE_SIZE : NAME_SIZE) * scene.scale;
        Colour colour = minor ? scene.palette.mutedText() : scene.palette.text();
        List<Row> rows = new ArrayList<>();
        for (String line : face.wrap(room.name(), size, width, MOST_NAME_LINES)) {
            rows.add(new Row(line, size, face, colour));
        }
        if (!room.isJunction() && !scene.look.has(Look.Option.BACKDROP)) {
            rows.add(figure(scene, Numbers.range(room.min(), room.max())));
        }
        return new Label(rows);
    }

    private static Row figure(Scene scene, String text) {
        return new Row(text, FIGURE_SIZE * scene.scale, Typeface.REGULAR, scene.palette.mutedText());
    }
}
