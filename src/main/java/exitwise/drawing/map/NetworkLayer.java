package exitwise.drawing.map;

import static exitwise.model.Routes.NONE;

import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.text.PlanText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Draws the zones' tints, the corridors with their arrows, and the rooms and junctions. */
final class NetworkLayer {
    /** Past this many corridors or vertices in view, a software renderer cannot paint them one by one in a frame. */
    private static final int MOST_IN_FULL = 500;

    /** Past this many corridors in view, the lines lie so close that they are their own tint. */
    private static final int MOST_TINTED = 15_000;

    private static final double TINT_OPACITY = 0.14;
    private static final double LEAST_GAP_FOR_ARROWS = 9;

    /** A corridor in view, with the ends of its visible part. */
    record Corridor(int edge, int a, int b, List<Point> ends) {}

    private final Scene scene;
    private final boolean backdrop;
    private final List<Corridor> corridors = new ArrayList<>();
    private final boolean dense;

    NetworkLayer(Scene scene) {
        this.scene = scene;
        backdrop = scene.look.has(Look.Option.BACKDROP);
        for (int e = 0; e < scene.building.corridors().size(); e++) {
            int a = scene.building.fromIndex(e);
            int b = scene.building.toIndex(e);
            List<Point> ends =
                    scene.picture.showsLine(a, b) ? Geometry.clip(scene.at(a), scene.at(b), scene.reach) : List.of();
            if (!ends.isEmpty()) {
                corridors.add(new Corridor(e, a, b, ends));
            }
        }
        int visible = 0;
        for (int v = 0; v < scene.size(); v++) {
            visible += scene.isVisible(v) ? 1 : 0;
        }
        dense = Math.max(visible, corridors.size()) > MOST_IN_FULL;
    }

    List<Corridor> corridors() {
        return corridors;
    }

    void addTo(List<Shape> shapes) {
        if (dense && !scene.look.has(Look.Option.EVERY_DETAIL)) {
            shapes.add(sketch());
            addSockets(shapes);
            return;
        }
        List<List<List<Point>>> runs = runsByZone();
        if (corridors.size() <= MOST_TINTED) {
            addByZone(
                    shapes,
                    runs,
                    scene.tintWidth(),
                    zone -> scene.zoneColour(zone).withOpacity(tintOpacity()));
        }
        addLoneTints(shapes, runs);
        if (dense) {
            // One path for each zone keeps a file small.
            addByZone(shapes, runs, scene.lineWidth, this::corridorColour);
        }
        for (Corridor corridor : corridors) {
            if (!dense || zone(corridor) == NONE) {
                addCorridor(shapes, corridor);
            }
        }
        if (!backdrop) {
            corridors.forEach(corridor -> addArrows(shapes, corridor));
        }
        addSockets(shapes);
        for (int rank = 0; rank < scene.size(); rank++) {
            int v = scene.picture.ranked(rank);
            if (showsMark(v)) {
                addVertex(shapes, v);
            }
        }
    }

    /** A mark no wider than its corridor is lost in a crowd. */
    private boolean showsMark(int v) {
        return scene.isVisible(v) && !scene.hasSign(v) && (!dense || scene.radius(v) > scene.lineWidth * 0.7);
    }

    private double tintOpacity() {
        return backdrop ? TINT_OPACITY / 2 : TINT_OPACITY;
    }

    /** Returns tints, plain lines and dots, painted in advance. */
    private Shape sketch() {
        Sketch sketch = new Sketch(scene.viewport.width(), scene.viewport.height());
        for (int i = 0; i < corridors.size() && corridors.size() <= MOST_TINTED; i++) {
            Corridor corridor = corridors.get(i);
            if (zone(corridor) != NONE) {
                int rgb = scene.zoneColour(zone(corridor)).rgb();
                sketch.band(corridor.ends.get(0), corridor.ends.get(1), scene.tintWidth(), rgb, tintOpacity());
            }
        }
        double opacity = backdrop ? 0.45 : 1;
        for (Corridor corridor : corridors) {
            Colour colour = scene.zoneColour(zone(corridor));
            sketch.line(corridor.ends.get(0), corridor.ends.get(1), scene.lineWidth, colour.rgb(), opacity * 0.9);
        }
        for (int v = 0; v < scene.size(); v++) {
            if (showsMark(v)) {
                int rgb = scene.zoneColour(scene.ways.zone(v)).rgb();
                sketch.dot(scene.x(v), scene.y(v), scene.radius(v), rgb, opacity);
            }
        }
        return sketch.shape();
    }

    private int zone(Corridor corridor) {
        int zone = scene.ways.zone(corridor.a);
        return zone == scene.ways.zone(corridor.b) ? zone : NONE;
    }

    private List<List<List<Point>>> runsByZone() {
        List<List<List<Point>>> runs = new ArrayList<>();
        for (int zone = 0; zone < scene.ways.zoneCount(); zone++) {
            runs.add(new ArrayList<>());
        }
        for (Corridor corridor : corridors) {
            if (zone(corridor) != NONE) {
                runs.get(zone(corridor)).add(corridor.ends);
            }
        }
        return runs;
    }

    private void addByZone(List<Shape> shapes, List<List<List<Point>>> runs, double width, IntFunction<Colour> colour) {
        for (int zone = 0; zone < runs.size(); zone++) {
            if (!runs.get(zone).isEmpty()) {
                shapes.add(new Shape.Strokes(runs.get(zone), width, colour.apply(zone)));
            }
        }
    }

    /** A zone that is only its exit has no corridor to carry its colour. */
    private void addLoneTints(List<Shape> shapes, List<List<List<Point>>> runs) {
        for (int zone = 0; zone < runs.size() && !dense; zone++) {
            DrawnRoutes.Exit exit = scene.ways.exit(zone);
            if (exit != null && runs.get(zone).isEmpty() && scene.isVisible(exit.from())) {
                Colour tint = scene.zoneColour(zone).withOpacity(tintOpacity());
                shapes.add(new Shape.Disc(scene.x(exit.from()), scene.y(exit.from()), scene.tintWidth() / 2, tint));
            }
        }
    }

    private Colour corridorColour(int zone) {
        Colour colour = scene.zoneColour(zone);
        return backdrop ? colour.toward(scene.palette.background(), 0.55) : colour;
    }

    private void addSockets(List<Shape> shapes) {
        ExitRuleCounts rules = scene.picture.rules();
        if (!rules.marksPermitted() || (dense && rules.allowed() > MOST_IN_FULL)) {
            return;
        }
        for (int v = 0; v < scene.size(); v++) {
            if (scene.isVisible(v) && scene.hasSocket(v)) {
                scene.symbols.socket(shapes, scene.x(v), scene.y(v), scene.outerRadius(v));
            }
        }
    }

    private void addCorridor(List<Shape> shapes, Corridor corridor) {
        Point from = corridor.ends.get(0);
        Point to = corridor.ends.get(1);
        int zone = zone(corridor);
        if (zone == NONE && scene.ways.zone(corridor.a) != NONE && scene.ways.zone(corridor.b) != NONE) {
            scene.symbols.border(shapes, from, to, scene.lineWidth);
        } else {
            shapes.add(new Shape.Line(from.x(), from.y(), to.x(), to.y(), scene.lineWidth, corridorColour(zone)));
        }
    }

    private void addArrows(List<Shape> shapes, Corridor corridor) {
        int a = corridor.a;
        int b = corridor.b;
        DrawnRoutes.Exit exit = scene.ways.exit(scene.ways.zone(a));
        if (scene.ways.next(a) == b) {
            addArrow(shapes, a, scene.at(b), scene.outerRadius(b));
        } else if (scene.ways.next(b) == a) {
            addArrow(shapes, b, scene.at(a), scene.outerRadius(a));
        } else if (exit != null && scene.ways.hasExitBetween(a, b)) {
            addArrow(shapes, a, scene.at(exit), scene.signRadius);
            addArrow(shapes, b, scene.at(exit), scene.signRadius);
        }
    }

    /** Puts an arrow midway along what shows of the way from a vertex, if there is room for one. */
    private void addArrow(List<Shape> shapes, int v, Point to, double toRadius) {
        Point from = scene.at(v);
        double length = Geometry.length(to.x() - from.x(), to.y() - from.y());
        double free = length - scene.outerRadius(v) - toRadius;
        double size = Math.min(2.4 * scene.lineWidth + 4 * scene.scale, free * 0.75);
        if (size < Math.max(4.2 * scene.scale, 2 * scene.lineWidth) || scene.gap < LEAST_GAP_FOR_ARROWS * scene.scale) {
            return;
        }
        List<Point> shown = Geometry.clip(
                from.toward(to, scene.outerRadius(v) / length), to.toward(from, toRadius / length), scene.reach);
        if (!shown.isEmpty()) {
            scene.symbols.arrow(
                    shapes,
                    shown.get(0).toward(shown.get(1), 0.5),
                    (to.x() - from.x()) / length,
                    (to.y() - from.y()) / length,
                    size,
                    scene.zoneColour(scene.ways.zone(v)));
        }
    }

    private void addVertex(List<Shape> shapes, int v) {
        double x = scene.x(v);
        double y = scene.y(v);
        double radius = scene.radius(v);
        int zone = scene.ways.zone(v);
        Colour colour = scene.zoneColour(zone);
        boolean junction = scene.picture.bulk(v) == 0;
        double crossRadius = scene.crossRadius();
        boolean crossed = scene.vertex(v).exit() == ExitRule.FORBIDDEN && crossRadius > 0;
        if (junction && crossed) {
            scene.symbols.cross(shapes, x, y, crossRadius);
        } else if (junction || backdrop) {
            scene.symbols.ring(shapes, x, y, radius, colour);
        } else {
            scene.symbols.room(shapes, x, y, radius, colour, zone == NONE ? "" : PlanText.letter(zone));
            if (crossed) {
                double offset = (radius + crossRadius * 0.3) * Math.sqrt(0.5);
                scene.symbols.cross(shapes, x + offset, y - offset, crossRadius * 0.85);
            }
        }
    }
}
