package exitwise.drawing;

import static exitwise.model.tree.Routes.NONE;

import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.text.PlanText;
import java.util.ArrayList;
import java.util.List;

/** Draws the zones' tints, the corridors with their arrows, and the rooms and junctions. */
final class NetworkLayer {
    /** Past this many corridors or vertices in view, a software renderer cannot paint them one by one in a frame. */
    private static final int MOST_IN_FULL = 600;

    private static final double TINT_OPACITY = 0.15;

    /** A corridor in view, with the ends of its visible part. */
    record Corridor(int edge, int a, int b, List<Point> ends) {}

    private final Scene scene;
    private final boolean backdrop;
    private final List<Corridor> corridors = new ArrayList<>();
    private final boolean dense;

    NetworkLayer(Scene scene) {
        this.scene = scene;
        backdrop = scene.look.has(Look.Option.BACKDROP);
        for (int e = 0; e < scene.network.edges().size(); e++) {
            int a = scene.network.fromIndex(e);
            int b = scene.network.toIndex(e);
            List<Point> ends = Geometry.clip(scene.at(a), scene.at(b), scene.reach);
            if (!ends.isEmpty()) {
                corridors.add(new Corridor(e, a, b, ends));
            }
        }
        int visible = 0;
        for (int v = 0; v < scene.size(); v++) {
            visible += scene.isVisible(v) ? 1 : 0;
        }
        dense = Math.max(visible, corridors.size()) > MOST_IN_FULL && !scene.look.has(Look.Option.EVERY_DETAIL);
    }

    List<Corridor> corridors() {
        return corridors;
    }

    void addTo(List<Shape> shapes) {
        if (dense) {
            shapes.add(sketch());
            return;
        }
        addTints(shapes);
        corridors.forEach(corridor -> addCorridor(shapes, corridor));
        if (!backdrop) {
            corridors.forEach(corridor -> addArrows(shapes, corridor));
        }
        for (int rank = 0; rank < scene.size(); rank++) {
            int v = scene.picture.ranked(rank);
            if (scene.isVisible(v) && !scene.hasSign(v)) {
                addVertex(shapes, v);
            }
        }
    }

    /** Returns plain lines and dots, painted in advance. */
    private Shape sketch() {
        Sketch sketch = new Sketch(scene.viewport.width(), scene.viewport.height());
        double opacity = backdrop ? 0.45 : 1;
        for (Corridor corridor : corridors) {
            Colour colour = scene.zoneColour(zone(corridor));
            sketch.line(corridor.ends.get(0), corridor.ends.get(1), scene.lineWidth, colour.rgb(), opacity * 0.8);
        }
        for (int v = 0; v < scene.size(); v++) {
            if (scene.isVisible(v) && !scene.hasSign(v) && scene.radius(v) > scene.lineWidth * 0.7) {
                sketch.dot(
                        scene.x(v),
                        scene.y(v),
                        scene.radius(v),
                        scene.zoneColour(scene.ways.zone(v)).rgb(),
                        opacity);
            }
        }
        return sketch.shape();
    }

    private int zone(Corridor corridor) {
        int zone = scene.ways.zone(corridor.a);
        return zone == scene.ways.zone(corridor.b) ? zone : NONE;
    }

    private void addTints(List<Shape> shapes) {
        List<List<List<Point>>> runs = new ArrayList<>();
        for (int zone = 0; zone < scene.ways.zoneCount(); zone++) {
            runs.add(new ArrayList<>());
        }
        for (Corridor corridor : corridors) {
            if (zone(corridor) != NONE) {
                runs.get(zone(corridor)).add(corridor.ends);
            }
        }
        double width = 2.5 * scene.roomRadius + 4 * scene.scale;
        double opacity = backdrop ? TINT_OPACITY / 2 : TINT_OPACITY;
        for (int zone = 0; zone < runs.size(); zone++) {
            if (!runs.get(zone).isEmpty()) {
                shapes.add(new Shape.Strokes(
                        runs.get(zone), width, scene.zoneColour(zone).withOpacity(opacity)));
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
            Colour colour = scene.zoneColour(zone);
            colour = backdrop ? colour.toward(scene.palette.background(), 0.55) : colour;
            shapes.add(new Shape.Line(from.x(), from.y(), to.x(), to.y(), scene.lineWidth, colour));
        }
    }

    private void addArrows(List<Shape> shapes, Corridor corridor) {
        int a = corridor.a;
        int b = corridor.b;
        Ways.Exit exit = scene.ways.exit(scene.ways.zone(a));
        if (scene.ways.next(a) == b) {
            addArrow(shapes, a, scene.at(b), scene.radius(b));
        } else if (scene.ways.next(b) == a) {
            addArrow(shapes, b, scene.at(a), scene.radius(a));
        } else if (exit != null && scene.ways.hasExitBetween(a, b)) {
            addArrow(shapes, a, scene.at(exit), scene.signRadius);
            addArrow(shapes, b, scene.at(exit), scene.signRadius);
        }
    }

    /** Puts an arrow midway along what shows of the way from a vertex, if there is room for one. */
    private void addArrow(List<Shape> shapes, int v, Point to, double toRadius) {
        Point from = scene.at(v);
        double length = Geometry.length(to.x() - from.x(), to.y() - from.y());
        double free = length - scene.radius(v) - toRadius;
        double size = Math.min(2.4 * scene.lineWidth + 4 * scene.scale, free * 0.7);
        if (size < 4.5 * scene.scale || length < 8 * scene.lineWidth) {
            return;
        }
        List<Point> shown = Geometry.clip(
                from.toward(to, scene.radius(v) / length), to.toward(from, toRadius / length), scene.reach);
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
        ExitRule rule = scene.vertex(v).exit();
        double crossRadius = Math.min(5.2 * scene.scale, scene.roomRadius * 0.42);
        boolean crossed = rule == ExitRule.FORBIDDEN && !backdrop && crossRadius >= 2.4 * scene.scale;
        if (rule == ExitRule.ALLOWED && scene.picture.rules().marksPermitted() && !backdrop) {
            scene.symbols.socket(shapes, x, y, radius + Math.min(4.5 * scene.scale, scene.roomRadius * 0.45));
        }
        if (junction && crossed) {
            scene.symbols.cross(shapes, x, y, crossRadius);
        } else if (junction || backdrop) {
            if (radius > scene.lineWidth) {
                scene.symbols.ring(shapes, x, y, radius, colour);
            }
        } else {
            scene.symbols.room(shapes, x, y, radius, colour, zone == NONE ? "" : PlanText.letter(zone));
            if (crossed) {
                double offset = (radius + crossRadius * 0.3) * Math.sqrt(0.5);
                scene.symbols.cross(shapes, x + offset, y - offset, crossRadius * 0.85);
            }
        }
    }
}
