package exitwise.drawing;

import exitwise.model.Edge;
import exitwise.model.Point;
import exitwise.model.Vertex;
import exitwise.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/**
 * Places labels greedily, the most important first, each beside its vertex and clear of every mark and earlier label.
 * One that finds no place is left out, which is how labels thin out as the view draws back.
 */
final class LabelLayer {
    private static final double NAME_SIZE = 11.5;
    private static final double FIGURE_SIZE = 10.5;
    private static final double LINE_HEIGHT = 1.14;
    private static final double WIDEST = 120;
    private static final int MOST_NAME_LINES = 3;

    /** Below these gaps between vertices, a reader could not tell which one a label belongs to. */
    private static final double LEAST_GAP = 13;

    private static final double LEAST_GAP_FOR_JUNCTIONS = 34;

    /** Text is the slowest thing to paint, so a screen gets no more labels than this. */
    private static final int MOST_ON_SCREEN = 200;

    /** The sides of a vertex, best first: below, above, right, left, then the corners. */
    private static final int[][] SIDES = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};

    private record Row(String text, double size, Typeface face, Colour colour) {}

    private final Scene scene;
    private final Space marks;
    private final Space lines;
    private final List<NetworkLayer.Corridor> corridors;
    private final List<Shape> shapes;
    private int triesLeft;
    private int labelsLeft;

    LabelLayer(Scene scene, List<NetworkLayer.Corridor> corridors, Space marks, List<Shape> shapes) {
        this.scene = scene;
        this.corridors = corridors;
        this.marks = marks;
        this.shapes = shapes;
        lines = new Space(scene.viewport, 2 * scene.scale);
        labelsLeft = scene.look.has(Look.Option.EVERY_DETAIL) ? scene.size() + corridors.size() : MOST_ON_SCREEN;
        triesLeft = 4 * labelsLeft;
    }

    void add() {
        boolean roomy = scene.gap >= LEAST_GAP * scene.scale;
        if (roomy) {
            takeMarksAndLines();
        }
        if (scene.look.has(Look.Option.LABELS)) {
            for (int v = 0; v < scene.size(); v++) {
                if (scene.hasSign(v)) {
                    label(v);
                }
            }
            for (int rank = 0; roomy && rank < scene.size(); rank++) {
                int v = scene.picture.ranked(rank);
                if (!scene.hasSign(v) && deservesLabel(v)) {
                    label(v);
                }
            }
        }
        if (roomy && scene.look.has(Look.Option.LENGTHS)) {
            corridors.forEach(this::labelLength);
        }
    }

    private void takeMarksAndLines() {
        for (int v = 0; v < scene.size(); v++) {
            if (scene.isVisible(v)) {
                marks.take(Bounds.around(scene.x(v), scene.y(v), scene.radius(v), scene.radius(v)));
            }
        }
        corridors.forEach(corridor ->
                lines.takeLine(corridor.ends().get(0), corridor.ends().get(1)));
    }

    /** A junction's id is noise, unless a mid-corridor exit is placed by it. A label that someone gave it is not. */
    private boolean deservesLabel(int v) {
        if (scene.picture.bulk(v) > 0) {
            return true;
        }
        Ways.Exit exit = scene.ways.exit(scene.ways.zone(v));
        return (exit != null && (exit.from() == v || exit.to() == v))
                || (scene.gap >= LEAST_GAP_FOR_JUNCTIONS * scene.scale
                        && !scene.vertex(v).label().isBlank());
    }

    private void label(int v) {
        if (!scene.viewport.canvas().contains(scene.x(v), scene.y(v)) || !mayTry()) {
            return;
        }
        Point at = scene.at(v);
        double clearance = scene.radius(v) + (scene.hasSign(v) ? Symbols.FRAME + 3 : 3) * scene.scale;
        List<Row> wide = rows(v, WIDEST * scene.scale);
        if (place(wide, at, clearance, false) || place(rows(v, narrowWidth(v)), at, clearance, false)) {
            return;
        }
        if (scene.hasSign(v) || (scene.picture.bulk(v) > 0 && scene.gap >= LEAST_GAP_FOR_JUNCTIONS * scene.scale)) {
            place(wide, at, clearance, true);
        }
    }

    /** Returns the width at which a name breaks into about two lines, but not inside a word. */
    private double narrowWidth(int v) {
        String name = scene.vertex(v).name();
        double width = Typeface.BOLD.width(name, NAME_SIZE) * 0.62;
        for (String word : name.split(" ", -1)) {
            width = Math.max(width, Typeface.BOLD.width(word, NAME_SIZE) + 2);
        }
        return Math.min(width, WIDEST) * scene.scale;
    }

    private List<Row> rows(int v, double width) {
        Vertex vertex = scene.vertex(v);
        boolean minor = vertex.isJunction() && !scene.hasSign(v);
        Typeface face = scene.hasSign(v) ? Typeface.BOLD : Typeface.REGULAR;
        double size = (minor ? FIGURE_SIZE : NAME_SIZE) * scene.scale;
        Colour colour = minor ? scene.palette.mutedText() : scene.palette.text();
        List<String> name = face.wrap(vertex.name(), size, width);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < Math.min(name.size(), MOST_NAME_LINES); i++) {
            boolean cut = i == MOST_NAME_LINES - 1 && name.size() > MOST_NAME_LINES;
            rows.add(new Row(cut ? face.fit(name.get(i) + "…", size, width) : name.get(i), size, face, colour));
        }
        if (!vertex.isJunction() && !scene.look.has(Look.Option.BACKDROP)) {
            rows.add(figure(Numbers.range(vertex.min(), vertex.max())));
        }
        return rows;
    }

    private void labelLength(NetworkLayer.Corridor corridor) {
        Point from = corridor.ends().get(0);
        Point to = corridor.ends().get(1);
        if (from.distanceTo(to) >= LEAST_GAP_FOR_JUNCTIONS * scene.scale && mayTry()) {
            Edge edge = scene.network.edges().get(corridor.edge());
            String text = (edge.followsDrawing() ? "~" : "") + scene.units.length(edge.length());
            place(List.of(figure(text)), from.toward(to, 0.5), 7 * scene.scale, false);
        }
    }

    private Row figure(String text) {
        return new Row(text, FIGURE_SIZE * scene.scale, Typeface.REGULAR, scene.palette.mutedText());
    }

    private boolean mayTry() {
        return labelsLeft > 0 && triesLeft-- > 0;
    }

    private boolean place(List<Row> rows, Point at, double clearance, boolean overLines) {
        double width = 0;
        double height = 0;
        for (Row row : rows) {
            width = Math.max(width, row.face.width(row.text, row.size));
            height += row.size * LINE_HEIGHT;
        }
        for (int[] side : SIDES) {
            Bounds box = Bounds.around(
                    at.x() + side[0] * (clearance + 1.5 * scene.scale + width / 2),
                    at.y() + side[1] * ((side[0] == 0 ? clearance : clearance * 0.6) + height / 2),
                    width / 2,
                    height / 2);
            if (scene.viewport.canvas().contains(box) && marks.isFree(box) && (overLines || lines.isFree(box))) {
                write(rows, box, side[0], overLines || scene.network.floorPlan() != null);
                return true;
            }
        }
        return false;
    }

    private void write(List<Row> rows, Bounds box, int side, boolean onPlate) {
        marks.take(new Bounds(box.x() - 2 * scene.scale, box.y(), box.width() + 4 * scene.scale, box.height()));
        labelsLeft--;
        if (onPlate) {
            shapes.add(new Shape.Box(
                    box.grown(scene.scale),
                    3 * scene.scale,
                    scene.palette.background().withOpacity(0.8)));
        }
        Shape.Align align = side == 0 ? Shape.Align.CENTRE : side > 0 ? Shape.Align.LEFT : Shape.Align.RIGHT;
        double x = box.x() + align.share() * box.width();
        double top = box.y();
        for (Row row : rows) {
            double baseline = top + row.size * (Typeface.ASCENT + (LINE_HEIGHT - 1) / 2);
            shapes.add(new Shape.Text(row.text, x, baseline, row.size, row.face, align, row.colour));
            top += row.size * LINE_HEIGHT;
        }
    }
}
