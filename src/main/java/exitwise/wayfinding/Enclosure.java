package exitwise.wayfinding;

import exitwise.model.Point;
import exitwise.model.graph.PlaceHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** The space within a place's outline, and the shortest walks in it, by Dijkstra's algorithm on its visible corners. */
final class Enclosure {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final BufferParameters MITRED =
            new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2);

    /** How far a walk keeps from a corner, in metres: the first that leaves a way through. */
    private static final double[] CLEARANCES = {0.6, 0.3, 0.05};

    private static final int MOST_CORNERS = 400;

    final int place;

    /** Each has the inside on its right as the drawing shows it, with y downward. */
    final List<LineSegment> sides = new ArrayList<>();

    final Geometry area;
    private final double metre;
    private @Nullable PreparedGeometry prepared;

    /** {@code metre} is the length of one in the drawing's units. */
    Enclosure(int place, List<Point> outline, double metre) {
        this.place = place;
        this.metre = metre;
        Coordinate[] ring = new Coordinate[outline.size() + 1];
        Arrays.setAll(ring, i -> coordinate(outline.get(i % outline.size())));
        if (!Orientation.isCCWArea(ring)) {
            Collections.reverse(Arrays.asList(ring));
        }
        for (int i = 1; i < ring.length; i++) {
            if (!ring[i - 1].equals2D(ring[i])) {
                sides.add(new LineSegment(ring[i - 1], ring[i]));
            }
        }
        area = GeometryFixer.fix(SHAPES.createPolygon(ring));
    }

    static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    static Point point(Coordinate coordinate) {
        return new Point(coordinate.x, coordinate.y);
    }

    /** Returns the direction out through a side, of length 1. */
    static Point outward(LineSegment side) {
        return new Point((side.p1.y - side.p0.y) / side.getLength(), (side.p0.x - side.p1.x) / side.getLength());
    }

    boolean contains(Point point) {
        return prepared().covers(SHAPES.createPoint(coordinate(point)));
    }

    /** Returns how far a point is from it, which is 0 inside. */
    double distance(Point point) {
        return contains(point) ? 0 : nearestSide(point).distance(coordinate(point));
    }

    boolean sees(Point from, Point to) {
        return prepared().covers(SHAPES.createLineString(new Coordinate[] {coordinate(from), coordinate(to)}));
    }

    LineSegment nearestSide(Point point) {
        Coordinate at = coordinate(point);
        return Collections.min(sides, (a, b) -> Double.compare(a.distance(at), b.distance(at)));
    }

    /** Returns the point so far inside from a point of a side, or halfway to the opposite wall if that is nearer. */
    Point inFrom(Point onWall, Point outward, double depth) {
        Point start = onWall.plus(-outward.x() * metre / 100, -outward.y() * metre / 100);
        LineSegment ray = new LineSegment(
                coordinate(start), coordinate(onWall.plus(-2 * depth * outward.x(), -2 * depth * outward.y())));
        double across = 2 * depth;
        for (LineSegment side : sides) {
            Coordinate hit = side.intersection(ray);
            across = hit == null ? across : Math.min(across, hit.distance(coordinate(onWall)));
        }
        return onWall.plus(-outward.x() * across / 2, -outward.y() * across / 2);
    }

    /** Returns the corners at which a walk between two points bends: none if it is straight, or none is found. */
    List<Point> bends(Point from, Point to) {
        if (sides.size() <= MOST_CORNERS && contains(from) && contains(to) && !sees(from, to)) {
            for (double clearance : CLEARANCES) {
                List<Point> bends = shortest(from, to, clearance * metre);
                if (!bends.isEmpty()) {
                    return bends;
                }
            }
        }
        return List.of();
    }

    private List<Point> shortest(Point from, Point to, double clearance) {
        List<Point> stops = new ArrayList<>(List.of(from, to));
        Arrays.stream(BufferOp.bufferOp(area, -clearance, MITRED).getCoordinates())
                .distinct()
                .forEach(corner -> stops.add(point(corner)));
        double[] walked = new double[stops.size()];
        int[] before = new int[stops.size()];
        Arrays.fill(walked, 1, walked.length, Double.POSITIVE_INFINITY);
        PlaceHeap heap = new PlaceHeap();
        heap.add(0, 0);
        while (!heap.isEmpty() && heap.leastKey() < walked[1]) {
            int here = heap.remove();
            for (int next = 1; next < stops.size(); next++) {
                double further = walked[here] + stops.get(here).distanceTo(stops.get(next));
                if (further < walked[next] && sees(stops.get(here), stops.get(next))) {
                    walked[next] = further;
                    before[next] = here;
                    heap.add(next, further + stops.get(next).distanceTo(to));
                }
            }
        }
        List<Point> bends = new ArrayList<>();
        for (int at = before[1]; at != 0; at = before[at]) {
            bends.add(0, stops.get(at));
        }
        return bends;
    }

    private PreparedGeometry prepared() {
        if (prepared == null) {
            prepared = PreparedGeometryFactory.prepare(area);
        }
        return prepared;
    }
}
