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

    private static final double TIGHT_GAPS = 1.9;

    /** With more exits than this in a distant view, their names would hide the zones. */
    private static final int MOST_EXITS_FROM_AFAR = 12;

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

    /** Adds the labels, and returns how many rooms are left without their name and range. */
    int add() {
        boolean roomy = scene.gap >= LEAST_GAP * scene.scale;
        if (roomy) {
            takeMarksAndLines();
        }
        List<Integer> crowdedOut = new ArrayList<>();
        int labelled = 0;
        for (int v : scene.look.has(Look.Option.LABELS) ? candidates(roomy) : List.<Integer>of()) {
            if (!mayTry()) {
                break;
            }
            if (label(v, roomy)) {
                labelled += scene.picture.bulk(v) > 0 ? 1 : 0;
            } else if (scene.picture.bulk(v) > 0) {
                crowdedOut.add(v);
            }
        }
        for (int v : crowdedOut) {
            List<Row> rows = rows(v, WIDEST * scene.scale);
            if (rows.size() == 2 && mayTry()) {
                place(rows.subList(0, 1), scene.at(v), clearance(v), false);
            }
        }
        if (roomy && scene.look.has(Look.Option.LENGTHS)) {
            corridors.forEach(this::labelLength);
        }
        return scene.size() - (int) scene.picture.rules().junctions() - labelled;
    }

    /** Returns the vertices in view that should have a label: exits, then rooms from large to small, then others. */
    private List<Integer> candidates(boolean roomy) {
        List<Integer> signs = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        Bounds canvas = scene.viewport.canvas();
        for (int rank = 0; rank < scene.size(); rank++) {
            int v = scene.picture.ranked(rank);
            if ((roomy || scene.hasSign(v)) && canvas.contains(scene.x(v), scene.y(v)) && deservesLabel(v)) {
                (scene.hasSign(v) ? signs : others).add(v);
            }
        }
        if (!roomy && signs.size() > MOST_EXITS_FROM_AFAR) {
            return List.of();
        }
        signs.addAll(others);
        return signs;
    }

    private void takeMarksAndLines() {
        for (int v = 0; v < scene.size(); v++) {
            if (scene.isVisible(v)) {
                marks.take(Bounds.around(scene.x(v), scene.y(v), scene.outerRadius(v), scene.outerRadius(v)));
            }
        }
        for (NetworkLayer.Corridor corridor : corridors) {
            Point from = corridor.ends().get(0);
            Point to = corridor.ends().get(1);
            Point middle = from.toward(to, 0.5);
            double arrow = scene.lineWidth + scene.scale;
            lines.takeLine(from, to);
            lines.take(Bounds.around(middle.x(), middle.y(), arrow, arrow));
        }
    }

    /** A junction's id is noise, unless an exit may go there or is placed by it. A label that someone gave it is not. */
    private boolean deservesLabel(int v) {
        if (scene.picture.bulk(v) > 0 || scene.hasSign(v) || scene.hasSocket(v)) {
            return true;
        }
        Ways.Exit exit = scene.ways.exit(scene.ways.zone(v));
        return (exit != null && (exit.from() == v || exit.to() == v))
                || (scene.gap >= LEAST_GAP_FOR_JUNCTIONS * scene.scale
                        && !scene.vertex(v).label().isBlank());
    }

    private boolean label(int v, boolean roomy) {
        Point at = scene.at(v);
        List<Row> wide = rows(v, WIDEST * scene.scale);
        if (!roomy) {
            return place(wide, at, clearance(v), true);
        }
        List<Row> narrow = rows(v, narrowWidth(v));
        // A wide label in a tight row of rooms would take its neighbours' places too.
        boolean tight = !scene.hasSign(v) && width(wide) > TIGHT_GAPS * scene.gap;
        if (place(tight ? narrow : wide, at, clearance(v), false)
                || (!narrow.equals(wide) && place(tight ? wide : narrow, at, clearance(v), false))) {
            return true;
        }
        if (scene.hasSign(v)) {
            return place(wide, at, clearance(v), true)
                    || place(narrow, at, clearance(v), true)
                    || place(wide, at, clearance(v) + scene.signRadius, true);
        }
        return scene.picture.bulk(v) > 0
                && scene.gap >= LEAST_GAP_FOR_JUNCTIONS * scene.scale
                && (place(wide, at, clearance(v), true) || place(narrow, at, clearance(v), true));
    }

    private double clearance(int v) {
        return scene.outerRadius(v) + 3 * scene.scale;
    }

    private static double width(List<Row> rows) {
        double width = 0;
        for (Row row : rows) {
            width = Math.max(width, row.face.width(row.text, row.size));
        }
        return width;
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
        List<Row> rows = new ArrayList<>();
        for (String line : face.wrap(vertex.name(), size, width, MOST_NAME_LINES)) {
            rows.add(new Row(line, size, face, colour));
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
        double width = width(rows);
        double height = 0;
        for (Row row : rows) {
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
                    scene.palette.background().withOpacity(0.85)));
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
