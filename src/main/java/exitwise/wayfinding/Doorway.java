package exitwise.wayfinding;

import exitwise.model.Point;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Where a corridor passes through a room's wall.
 *
 * @param at on the wall
 * @param outward the direction out of the room, of length 1
 * @param play how far along the wall, either way, the real door may be; 0 if the drawing says where it is
 */
public record Doorway(Point at, Point outward, double play) {
    static final double THICKEST_WALL_METRES = 0.9;
    private static final double LEAST_SHARED_METRES = 0.4;

    /** The cosine below which two sides count as facing each other. */
    private static final double FACING = -0.9;

    /** Returns the doorway at a junction that stands in or by a wall, or else where the line to it leaves the room. */
    static @Nullable Doorway toward(Enclosure room, Point inside, Point junction, double metre) {
        Coordinate target = Enclosure.coordinate(junction);
        Doorway near = nearest(room, junction);
        if (near.at.distanceTo(junction) <= THICKEST_WALL_METRES * metre) {
            return near;
        }
        LineSegment line = new LineSegment(Enclosure.coordinate(inside), target);
        Doorway last = null;
        for (LineSegment side : room.sides) {
            Coordinate hit = side.intersection(line);
            if (hit != null && (last == null || hit.distance(target) < last.at.distanceTo(junction))) {
                last = new Doorway(Enclosure.point(hit), Enclosure.outward(side), 0);
            }
        }
        return last;
    }

    static Doorway nearest(Enclosure room, Point point) {
        LineSegment side = room.nearestSide(point);
        return new Doorway(Enclosure.point(side.closestPoint(Enclosure.coordinate(point))), Enclosure.outward(side), 0);
    }

    /** Returns the middle of the longest wall that two rooms share, or null if they share none. */
    static @Nullable Doorway between(Enclosure room, Enclosure other, double metre) {
        Doorway best = null;
        double bestScore = 0;
        for (LineSegment side : room.sides) {
            Point out = Enclosure.outward(side);
            for (LineSegment facing : other.sides) {
                Point back = Enclosure.outward(facing);
                double a = side.segmentFraction(facing.p0);
                double b = side.segmentFraction(facing.p1);
                double shared = Math.abs(a - b) * side.getLength();
                Coordinate middle = side.pointAlong((a + b) / 2);
                double apart = facing.distance(middle) / metre;
                double score = shared / (1 + 4 * apart);
                if (out.x() * back.x() + out.y() * back.y() < FACING
                        && apart <= THICKEST_WALL_METRES
                        && shared >= LEAST_SHARED_METRES * metre
                        && score > bestScore) {
                    bestScore = score;
                    best = new Doorway(Enclosure.point(middle), out, shared / 2);
                }
            }
        }
        return best;
    }

    /** Returns the same doorway as the room beyond it has it. */
    Doorway seenFrom(Enclosure beyond) {
        Coordinate here = Enclosure.coordinate(at);
        Point back = new Point(-outward.x(), -outward.y());
        Point nearest = at;
        double least = Double.POSITIVE_INFINITY;
        for (LineSegment side : beyond.sides) {
            Point out = Enclosure.outward(side);
            if (out.x() * outward.x() + out.y() * outward.y() < FACING && side.distance(here) < least) {
                least = side.distance(here);
                nearest = Enclosure.point(side.closestPoint(here));
            }
        }
        return new Doorway(nearest, back, play);
    }
}
