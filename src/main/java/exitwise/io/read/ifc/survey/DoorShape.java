package exitwise.io.read.ifc.survey;

import exitwise.io.read.ifc.shape.Mesh;
import exitwise.io.read.ifc.shape.Transform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * The box around a door or an opening.
 *
 * @param along the direction of its wall, of length 1
 * @param span its size along the wall
 * @param depth its size through the wall
 */
record DoorShape(Coordinate centre, Vector2D along, double span, double depth, double bottom, double height) {
    private static final double NARROWEST = 0.5;

    /** Fits a box to a shape. An opening can be deeper than it is wide, so the longer side need not be the wall's. */
    static @Nullable DoorShape around(Mesh mesh, Transform place, double statedWidth) {
        Coordinate[] box = MinimumAreaRectangle.getMinimumRectangle(mesh.hull()).getCoordinates();
        if (box.length < 2) {
            return null;
        }
        Vector2D one = new Vector2D(box[0], box[1]);
        Vector2D other = box.length > 2
                ? new Vector2D(box[1], box[2])
                : one.rotateByQuarterCircle(1).multiply(1e-6);
        if (one.length() == 0 || other.length() == 0) {
            return null;
        }
        Vector2D x = new Vector2D(place.x().x(), place.x().y());
        boolean first;
        if (one.length() < NARROWEST || other.length() < NARROWEST) {
            first = one.length() > other.length();
        } else if (isAbout(one.length(), statedWidth) != isAbout(other.length(), statedWidth)) {
            first = isAbout(one.length(), statedWidth);
        } else if (Math.min(one.length(), other.length()) < 0.7 && Math.max(one.length(), other.length()) >= 0.7) {
            first = one.length() > other.length();
        } else {
            first = Math.abs(one.normalize().dot(x))
                    >= Math.abs(other.normalize().dot(x));
        }
        return new DoorShape(
                LineSegment.midPoint(box[0], box[Math.min(2, box.length - 1)]),
                (first ? one : other).normalize(),
                (first ? one : other).length(),
                (first ? other : one).length(),
                mesh.bottom(),
                mesh.top() - mesh.bottom());
    }

    /** Places a door that has no shape as the standard does: from its origin, along its x axis. */
    static @Nullable DoorShape placed(Transform place, double width) {
        Vector2D x = new Vector2D(place.x().x(), place.x().y());
        if (width <= 0 || x.length() == 0) {
            return null;
        }
        Coordinate centre =
                x.normalize().multiply(width / 2).translate(place.origin().inPlan());
        return new DoorShape(centre, x.normalize(), width, 0.1, place.origin().z(), 2);
    }

    DoorLine threshold(double width) {
        return new DoorLine(centre, along.rotateByQuarterCircle(1), width, 0, 0, false);
    }

    private static boolean isAbout(double size, double stated) {
        return Math.abs(size - stated) < 0.02;
    }
}
