package exitwise.drawing.map;

import static exitwise.model.Routes.NONE;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import exitwise.model.FloorPlan;
import exitwise.model.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One view of a picture: its shapes, and what lies at each pixel. Making one is cheap; {@link #shapes} does the work. */
public final class Frame {
    /** How many pixels a pointer may miss by. */
    private static final double SLACK = 5;

    /** White paper over a dark canvas comes out mid grey, on which no colour shows, unless it is dimmed this much. */
    private static final double FLOOR_PLAN_IN_THE_DARK = 0.4;

    private final Scene scene;
    private @Nullable SignLayer signs;

    Frame(Scene scene) {
        this.scene = scene;
    }

    public Viewport viewport() {
        return scene.viewport;
    }

    public Look look() {
        return scene.look;
    }

    /** Returns everything in view, to be painted in order on the palette's background. */
    public List<Shape> shapes() {
        return shapes(List.of());
    }

    /** Returns the same, with no label in the reserved parts of the canvas. */
    public List<Shape> shapes(List<Bounds> reserved) {
        List<Shape> shapes = new ArrayList<>();
        addFloorPlan(shapes);
        NetworkLayer building = new NetworkLayer(scene);
        building.addTo(shapes);
        signs().addTo(shapes);
        FreeSpace taken = space(reserved);
        List<Shape> key = new KeyLayer(scene).shapes(taken);
        new LabelLayer(scene, building.corridors(), taken, shapes).add();
        shapes.addAll(key);
        return shapes;
    }

    /** Returns how many rooms find no place for their name and range. */
    public int unlabelledRooms(List<Bounds> reserved) {
        return new LabelLayer(scene, new NetworkLayer(scene).corridors(), space(reserved), new ArrayList<>()).add();
    }

    public Scene scene() {
        return scene;
    }

    /** Returns shapes to lay over the picture: the vertex's way out, and a caption with its exit and distance. */
    public List<Shape> route(int room) {
        return RouteLayer.of(scene, signs(), room);
    }

    /** Returns the vertex's centre, in pixels. */
    public Point centre(int room) {
        return scene.at(room);
    }

    /** Returns the radius of the vertex's mark, in pixels. */
    public double radius(int room) {
        return scene.radius(room);
    }

    /** Returns half the side of an exit's sign, in pixels. */
    public double signRadius() {
        return scene.signRadius;
    }

    /** Returns the width of a corridor, in pixels. */
    public double corridorWidth() {
        return scene.lineWidth;
    }

    public Colour zoneColour(int zone) {
        return scene.zoneColour(zone);
    }

    /** Returns the index of the vertex at a pixel, or -1. */
    public int vertexAt(double x, double y) {
        int found = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int v = 0; v < scene.size(); v++) {
            double distance = Geometry.length(scene.x(v) - x, scene.y(v) - y);
            if (distance <= least && distance <= scene.radius(v) + SLACK) {
                found = v;
                least = distance;
            }
        }
        return found;
    }

    /** Returns the index of the edge at a pixel, or -1. */
    public int edgeAt(double x, double y) {
        int found = NONE;
        double least = scene.lineWidth / 2 + SLACK;
        for (int e = 0; e < scene.building.corridors().size(); e++) {
            int a = scene.building.fromIndex(e);
            int b = scene.building.toIndex(e);
            double distance = Geometry.distanceToSegment(x, y, scene.x(a), scene.y(a), scene.x(b), scene.y(b));
            if (distance <= least) {
                found = e;
                least = distance;
            }
        }
        return found;
    }

    /** Returns the zone whose exit's sign is at a pixel, or -1. */
    public int exitAt(double x, double y) {
        return signs().zoneAt(x, y);
    }

    /**
     * Returns the centre of a zone's sign in pixels, or null if it is out of view. That is the exit's own place, unless
     * the sign has stepped aside from a room or from another sign.
     */
    public @Nullable Point signCentre(int zone) {
        return signs().centre(zone);
    }

    private FreeSpace space(List<Bounds> reserved) {
        FreeSpace space = signs().space();
        reserved.forEach(space::take);
        return space;
    }

    private synchronized SignLayer signs() {
        if (signs == null) {
            signs = new SignLayer(scene);
        }
        return signs;
    }

    private void addFloorPlan(List<Shape> shapes) {
        FloorPlan floor = scene.building.floors().get(0).floorPlan();
        if (floor != null && scene.look.has(Look.Option.FLOOR_PLAN)) {
            Viewport view = scene.viewport;
            boolean dark = scene.palette.background().lightness()
                    < scene.palette.text().lightness();
            shapes.add(new Shape.Image(
                    dark ? floor.withOpacity(floor.opacity() * FLOOR_PLAN_IN_THE_DARK) : floor,
                    new Bounds(
                            view.pixelX(floor.x()),
                            view.pixelY(floor.y()),
                            floor.width() * view.zoom(),
                            floor.height() * view.zoom())));
        }
    }
}
