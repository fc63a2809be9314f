package exitwise.drawing.map;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.Look;
import exitwise.model.Floor;
import exitwise.model.FloorPlan;
import java.util.List;

/** Draws what belongs to whole floors: their pictures, and their names in the overview. */
final class FloorLayer {
    /** White paper over a dark canvas comes out mid grey, on which no colour shows, unless it is dimmed this much. */
    private static final double FLOOR_PLAN_IN_THE_DARK = 0.4;

    private static final double FROM_BELOW = 0.25;
    private static final double NAME_SIZE = 12.5;

    private final Scene scene;

    FloorLayer(Scene scene) {
        this.scene = scene;
    }

    /** Adds the floors' pictures. A floor that has none gets a trace of the one below, to draw by. */
    void addGround(List<Shape> shapes) {
        if (!scene.look.has(Look.Option.FLOOR_PLAN)) {
            return;
        }
        boolean dark =
                scene.palette.background().lightness() < scene.palette.text().lightness();
        List<Floor> floors = scene.building.floors();
        for (FloorLayout.Panel panel : scene.picture.floors().panels()) {
            FloorPlan own = floors.get(panel.floor()).floorPlan();
            FloorPlan plan = own == null && scene.showsFloorBelow()
                    ? floors.get(panel.floor() - 1).floorPlan()
                    : own;
            if (plan != null) {
                double opacity = plan.opacity() * (dark ? FLOOR_PLAN_IN_THE_DARK : 1) * (own == null ? FROM_BELOW : 1);
                Bounds place = new Bounds(plan.x() + panel.dx(), plan.y() + panel.dy(), plan.width(), plan.height());
                shapes.add(new Shape.Image(plan.withOpacity(opacity), scene.viewport.toPixels(place)));
            }
        }
    }

    /** Writes each floor's name over its top left corner, or further along where a sign or the canvas's edge is in the way. */
    void addNames(List<Shape> shapes, FreeSpace space) {
        if (scene.picture.floor() != Picture.ALL_FLOORS) {
            return;
        }
        // A poster's labels may be tiny, but its floors are found by name from afar.
        double size = NAME_SIZE * Math.max(1, scene.scale);
        double clearance = 6 * scene.scale + (scene.picture.margins() < 1 ? 0 : scene.roomRadius);
        for (FloorLayout.Panel panel : scene.picture.floors().panels()) {
            Bounds area = scene.viewport.toPixels(panel.area());
            String name = Typeface.BOLD.fit(
                    scene.building.floors().get(panel.floor()).name(), size, Math.max(area.width(), 5 * size));
            double baseline = Math.max(area.y() - clearance, 1.5 * size);
            double end = Math.min(area.right(), scene.viewport.width());
            for (double x = Math.max(area.x(), size / 2); x <= end && baseline <= area.bottom(); x += size) {
                Shape.Text text =
                        new Shape.Text(name, x, baseline, size, Typeface.BOLD, Shape.Align.LEFT, scene.palette.text());
                if (scene.viewport.canvas().contains(text.bounds()) && space.isFree(text.bounds())) {
                    space.take(text.bounds().grown(2 * scene.scale));
                    shapes.add(new Shape.Box(
                            text.bounds().grown(2),
                            3,
                            scene.palette.background().withOpacity(0.85)));
                    shapes.add(text);
                    break;
                }
            }
        }
    }
}
