package exitwise.drawing.map;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.Look;
import exitwise.model.FloorPlan;
import exitwise.model.Point;
import java.util.List;

/** Draws what belongs to whole floors: their pictures, and their names in the overview. */
final class FloorLayer {
    /** White paper over a dark canvas comes out mid grey, on which no colour shows, unless it is dimmed this much. */
    private static final double FLOOR_PLAN_IN_THE_DARK = 0.4;

    private static final double NAME_SIZE = 12.5;

    private final Scene scene;

    FloorLayer(Scene scene) {
        this.scene = scene;
    }

    void addGround(List<Shape> shapes) {
        boolean dark =
                scene.palette.background().lightness() < scene.palette.text().lightness();
        for (FloorLayout.Panel panel : scene.picture.floors().panels()) {
            FloorPlan plan = scene.building.floors().get(panel.floor()).floorPlan();
            if (plan != null && scene.look.has(Look.Option.FLOOR_PLAN)) {
                Bounds place = new Bounds(plan.x() + panel.dx(), plan.y() + panel.dy(), plan.width(), plan.height());
                shapes.add(new Shape.Image(
                        dark ? plan.withOpacity(plan.opacity() * FLOOR_PLAN_IN_THE_DARK) : plan,
                        scene.viewport.toPixels(place)));
            }
        }
    }

    /** Writes each floor's name over its top left corner, or further along where a sign is in the way. */
    void addNames(List<Shape> shapes, FreeSpace space) {
        if (scene.picture.floor() != Picture.ALL_FLOORS) {
            return;
        }
        double size = NAME_SIZE * scene.scale;
        for (FloorLayout.Panel panel : scene.picture.floors().panels()) {
            Bounds area = scene.viewport.toPixels(panel.area());
            String name = Typeface.BOLD.fit(
                    scene.building.floors().get(panel.floor()).name(), size, Math.max(area.width(), 5 * size));
            Point start = new Point(area.x(), area.y() - 7 * scene.scale - scene.roomRadius);
            for (double shift = 0; shift <= area.width() && area.overlaps(scene.reach); shift += size) {
                Shape.Text text = new Shape.Text(
                        name,
                        start.x() + shift,
                        start.y(),
                        size,
                        Typeface.BOLD,
                        Shape.Align.LEFT,
                        scene.palette.text());
                if (!scene.viewport.canvas().contains(text.bounds())) {
                    break;
                } else if (space.isFree(text.bounds())) {
                    space.take(text.bounds().grown(2 * scene.scale));
                    shapes.add(text);
                    break;
                }
            }
        }
    }
}
