package exitwise.ui.editing;

import exitwise.edit.FloorEdits;
import exitwise.model.Building;
import exitwise.model.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Draws a point into line with those near it, so that neighbours share their walls and corridors run straight. */
final class Guides {
    private static final double REACH_PIXELS = 6;

    private Guides() {}

    /** Returns the corners of a floor's rooms, but for those of one room. */
    static List<Point> corners(Building building, int floor, String except) {
        List<Point> corners = new ArrayList<>();
        FloorEdits.roomsOn(building, floor).stream()
                .filter(room -> !room.id().equals(except))
                .forEach(room -> corners.addAll(room.outline()));
        return corners;
    }

    /** Returns the point on the grid if that is on, or else level with the nearest guide in x and in y, where one is close. */
    static Point snap(Editor editor, Point point, List<Point> guides) {
        Point free = editor.grid().snap(point);
        double reach = editor.grid().isOn()
                ? 0
                : REACH_PIXELS / editor.canvas().viewport().get().zoom();
        return new Point(nearest(free.x(), guides, Point::x, reach), nearest(free.y(), guides, Point::y, reach));
    }

    private static double nearest(double value, List<Point> guides, ToDoubleFunction<Point> axis, double reach) {
        double best = value;
        double least = reach;
        for (Point guide : guides) {
            double distance = Math.abs(axis.applyAsDouble(guide) - value);
            if (distance < least) {
                least = distance;
                best = axis.applyAsDouble(guide);
            }
        }
        return best;
    }
}
