package exitwise.drawing.map;

import exitwise.drawing.paint.Bounds;
import exitwise.model.Point;
import java.util.List;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** A room's walls, in the picture's coordinates. */
final class Outline {
    private final List<Point> corners;
    private final Bounds extent;
    private final Coordinate[] ring;

    Outline(List<Point> corners) {
        this.corners = corners;
        extent = Geometry.extent(corners);
        ring = new Coordinate[corners.size() + 1];
        for (int i = 0; i < ring.length; i++) {
            Point corner = corners.get(i % corners.size());
            ring[i] = new Coordinate(corner.x(), corner.y());
        }
    }

    List<Point> corners() {
        return corners;
    }

    Bounds extent() {
        return extent;
    }

    /** Returns the area of its extent, which is less for a room within another. */
    double size() {
        return extent.width() * extent.height();
    }

    boolean contains(Point point) {
        return extent.contains(point.x(), point.y())
                && RayCrossingCounter.locatePointInRing(new Coordinate(point.x(), point.y()), ring)
                        != Location.EXTERIOR;
    }

    /** Tells whether a box lies inside, with no wall through it. */
    boolean contains(Bounds box) {
        if (!extent.contains(box)) {
            return false;
        }
        for (int i = 0; i < corners.size(); i++) {
            if (!Geometry.clip(corners.get(i), corners.get((i + 1) % corners.size()), box)
                    .isEmpty()) {
                return false;
            }
        }
        return contains(box.centre());
    }
}
