package exitwise.drawing.map;

import static exitwise.model.Routes.NONE;

import exitwise.model.Point;

/** Finds what lies at a pixel, among what is shown. Each returns an index, or -1. */
final class HitTests {
    /** How many pixels a pointer may miss by. */
    private static final double SLACK = 5;

    /** Less for a line inside an outline, or a small room would be all line. */
    private static final double SLACK_INDOORS = 2.5;

    private HitTests() {}

    static int mark(Scene scene, double x, double y) {
        int found = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int v = 0; v < scene.size(); v++) {
            double distance = Geometry.length(scene.x(v) - x, scene.y(v) - y);
            if (distance <= least && distance <= scene.radius(v) + SLACK && scene.picture.shows(v)) {
                found = v;
                least = distance;
            }
        }
        return found;
    }

    static int outline(Scene scene, double x, double y) {
        Point point = scene.viewport.toDrawing(x, y);
        int found = NONE;
        for (Picture.Walled room : scene.picture.walled()) {
            found = room.outline().contains(point) ? room.index() : found;
        }
        return found;
    }

    static int line(Scene scene, double x, double y) {
        int found = NONE;
        double least = outline(scene, x, y) == NONE ? SLACK : SLACK_INDOORS;
        for (int e = 0; e < scene.building.corridors().size(); e++) {
            int a = scene.building.fromIndex(e);
            int b = scene.building.toIndex(e);
            double distance = Geometry.distanceToSegment(x, y, scene.x(a), scene.y(a), scene.x(b), scene.y(b))
                    - scene.lineWidth * scene.picture.passages().thickness(e) / 2;
            if (distance <= least && scene.picture.showsLine(a, b)) {
                found = e;
                least = distance;
            }
        }
        return found;
    }
}
