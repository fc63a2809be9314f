package exitwise.drawing.map;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Routes;
import java.util.ArrayList;
import java.util.List;

/** Draws a floor plan from the outlines: the floor below faintly, each room in its zone's tint, and the walls. */
final class OutlineLayer {
    private static final double ROOM_TINT = 0.2;
    private static final double HALL_TINT = 0.1;
    private static final double WALL_METRES = 0.14;

    private final Scene scene;
    private final Bounds inView;
    private final List<Shape.Polygon> fills = new ArrayList<>();
    private final List<Shape.Strokes> walls = new ArrayList<>();
    private final List<Shape.Strokes> below = new ArrayList<>();

    OutlineLayer(Scene scene) {
        this.scene = scene;
        inView = scene.viewport.toDrawing(scene.reach);
        double metre = scene.viewport.zoom() / scene.building.scale();
        double width = Math.max(0.6 * scene.scale, Math.min(2.4 * scene.scale, WALL_METRES * metre));
        Colour ink = scene.palette.wall();
        for (Picture.Walled room : scene.picture.walled()) {
            if (room.outline().extent().overlaps(inView)) {
                fills.add(new Shape.Polygon(pixels(room.outline().corners()), fill(scene, room.index())));
                walls.add(new Shape.Strokes(
                        room.walls().stream().map(this::pixels).toList(), width, ink));
            }
        }
        if (scene.showsFloorBelow()) {
            traceFloorBelow(scene.picture.floor() - 1);
        }
    }

    /** Returns how many shapes it has. */
    int size() {
        return below.size() + fills.size() + walls.size();
    }

    void addTo(List<Shape> shapes) {
        shapes.addAll(below);
        shapes.addAll(fills);
        shapes.addAll(walls);
    }

    void addTo(Sketch sketch) {
        below.forEach(sketch::strokes);
        fills.forEach(sketch::polygon);
        walls.forEach(sketch::strokes);
    }

    /** A tint is opaque, and so hides the floor below, unless the floor's own picture must show through. */
    static Colour fill(Scene scene, int room) {
        int zone = scene.ways.zone(room);
        double strength = (scene.picture.bulk(room) > 0 ? ROOM_TINT : HALL_TINT)
                * (zone == Routes.NONE || scene.look.has(Look.Option.BACKDROP) ? 0.6 : 1);
        Colour colour = scene.zoneColour(zone);
        return scene.hasFloorPlan(room)
                ? colour.withOpacity(strength)
                : scene.palette.background().toward(colour, strength);
    }

    private void traceFloorBelow(int floor) {
        Colour faint = scene.palette.background().toward(scene.palette.neutral(), 0.24);
        Building building = scene.building;
        for (int v = 0; v < scene.size(); v++) {
            Outline outline = scene.outline(v);
            if (outline != null
                    && scene.picture.floorOf(v) == floor
                    && outline.extent().overlaps(inView)) {
                List<Point> ring = new ArrayList<>(pixels(outline.corners()));
                ring.add(ring.get(0));
                below.add(new Shape.Strokes(List.of(ring), scene.scale, faint));
            }
        }
        for (int e = 0; e < building.corridors().size(); e++) {
            int a = building.fromIndex(e);
            int b = building.toIndex(e);
            boolean bare = scene.outline(a) == null && scene.outline(b) == null;
            if (bare && scene.picture.floorOf(a) == floor && scene.picture.floorOf(b) == floor) {
                List<Point> ends = Geometry.clip(scene.at(a), scene.at(b), scene.reach);
                if (!ends.isEmpty()) {
                    below.add(new Shape.Strokes(List.of(ends), scene.lineWidth, faint));
                }
            }
        }
    }

    private List<Point> pixels(List<Point> points) {
        return points.stream().map(scene.viewport::toPixels).toList();
    }
}
