package exitwise.drawing.map;

import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.Look;
import exitwise.drawing.style.Symbols;
import exitwise.model.Point;
import java.util.ArrayList;
import java.util.List;

/** The key to the symbols that a picture uses, in as few rows as fit. */
public final class Legend {
    private static final double TEXT_SIZE = 11;
    private static final double SYMBOL_WIDTH = 24;
    private static final double ENTRY_GAP = 14;
    private static final double ROW_HEIGHT = 22;

    private interface Symbol {
        void draw(List<Shape> shapes, double x, double y);
    }

    private record Entry(String text, Symbol symbol) {}

    private final Scene scene;
    private final double scale;
    private final List<List<Entry>> rows = new ArrayList<>();

    /** Makes the key to a scene, with text and symbols at a scale of its own. */
    public Legend(Scene scene, double scale, double widest) {
        this.scene = scene;
        this.scale = scale;
        double used = Double.POSITIVE_INFINITY;
        for (Entry entry : entries()) {
            if (used + width(entry) > widest) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(entry);
            used += width(entry) + ENTRY_GAP * scale;
        }
    }

    double width() {
        return rows.stream()
                .mapToDouble(row -> row.stream().mapToDouble(this::width).sum() + (row.size() - 1) * ENTRY_GAP * scale)
                .max()
                .orElse(0);
    }

    public double height() {
        return rows.size() * ROW_HEIGHT * scale;
    }

    public void addTo(List<Shape> shapes, double left, double top) {
        double s = scale;
        double y = top + ROW_HEIGHT * s / 2;
        for (List<Entry> row : rows) {
            double x = left;
            for (Entry entry : row) {
                entry.symbol.draw(shapes, x + 9 * s, y);
                shapes.add(new Shape.Text(
                        entry.text,
                        x + SYMBOL_WIDTH * s,
                        y + TEXT_SIZE * s * Typeface.CAP_HEIGHT / 2,
                        TEXT_SIZE * s,
                        Typeface.REGULAR,
                        Shape.Align.LEFT,
                        scene.palette.mutedText()));
                x += width(entry) + ENTRY_GAP * s;
            }
            y += ROW_HEIGHT * s;
        }
    }

    private double width(Entry entry) {
        return (SYMBOL_WIDTH + Typeface.REGULAR.width(entry.text, TEXT_SIZE)) * scale;
    }

    private List<Entry> entries() {
        Symbols symbols = new Symbols(scene.palette, scale);
        ExitRuleCounts rules = scene.picture.rules();
        Colour grey = scene.palette.neutral();
        double s = scale;
        int zones = scene.ways.zoneCount();
        List<Entry> entries = new ArrayList<>();
        if (zones > rules.existing()) {
            entries.add(new Entry(
                    rules.existing() > 0 ? "New exit" : "Exit",
                    (shapes, x, y) -> symbols.sign(shapes, x, y, 7 * s, "", false)));
        }
        if (rules.existing() > 0) {
            entries.add(new Entry("Existing door", (shapes, x, y) -> symbols.sign(shapes, x, y, 5 * s, "", true)));
        }
        if (scene.look.has(Look.Option.BACKDROP)) {
            return entries;
        }
        entries.add(
                new Entry("Room, fewest–most people", (shapes, x, y) -> symbols.room(shapes, x, y, 7 * s, grey, "")));
        if (rules.junctions() > rules.existing()) {
            entries.add(new Entry("Junction", (shapes, x, y) -> symbols.ring(shapes, x + 3 * s, y, 3.6 * s, grey)));
        }
        if (zones > 0) {
            entries.add(new Entry("Way out", (shapes, x, y) -> {
                shapes.add(new Shape.Line(x - 8 * s, y, x + 9 * s, y, 2 * s, grey));
                symbols.arrow(shapes, new Point(x + s, y), 1, 0, 9 * s, grey);
            }));
        }
        if (zones > 1) {
            entries.add(new Entry(
                    "Between zones",
                    (shapes, x, y) ->
                            symbols.border(shapes, new Point(x - 10 * s, y), new Point(x + 10 * s, y), 2.4 * s)));
        }
        if (rules.marksPermitted()) {
            entries.add(new Entry("Exit allowed only here", (shapes, x, y) -> symbols.socket(shapes, x, y, 6.5 * s)));
        }
        if (scene.crossRadius() > 0) {
            entries.add(new Entry("No exit here", (shapes, x, y) -> symbols.cross(shapes, x + 3 * s, y, 5.5 * s)));
        }
        return entries;
    }
}
