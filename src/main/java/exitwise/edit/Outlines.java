package exitwise.edit;

import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;

/** The plane geometry of rooms' outlines, each a list of three corners or more. */
public final class Outlines {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Outlines() {}

    public static List<Point> rectangle(Point corner, Point opposite) {
        return List.of(corner, new Point(opposite.x(), corner.y()), opposite, new Point(corner.x(), opposite.y()));
    }

    /** Returns the area to a hundredth, so that moving a room never changes its people. No outline has none. */
    public static double squareMetres(List<Point> corners, double scale) {
        return corners.isEmpty() ? 0 : Math.round(Area.ofRing(ring(corners)) * scale * scale * 100) / 100.0;
    }

    /** Tells whether the corners enclose an area, with no wall across another. */
    public static boolean isSimple(List<Point> corners) {
        return corners.size() >= 3 && polygon(corners).isValid();
    }

    public static boolean contains(List<Point> corners, Point point) {
        return !corners.isEmpty() && polygon(corners).intersects(geometry(point));
    }

    /** Returns the smallest room of a floor whose outline holds the point. */
    public static Optional<Room> roomAt(Building building, int floor, Point point) {
        return FloorEdits.roomsOn(building, floor).stream()
                .filter(room -> contains(room.outline(), point))
                .min(Comparator.comparingDouble(room -> Area.ofRing(ring(room.outline()))));
    }

    /** Returns the point of the walls that is nearest another. */
    public static Point nearestOnWall(List<Point> corners, Point point) {
        return point(DistanceOp.nearestPoints(polygon(corners).getExteriorRing(), geometry(point))[0]);
    }

    /** Returns the centroid or, where that lies outside as it may in an L, some point well inside. */
    static Point middle(List<Point> corners) {
        Polygon polygon = polygon(corners);
        Geometry centroid = polygon.getCentroid();
        return Structure.rounded(
                point((polygon.intersects(centroid) ? centroid : polygon.getInteriorPoint()).getCoordinate()));
    }

    static Polygon polygon(List<Point> corners) {
        return GEOMETRY.createPolygon(ring(corners));
    }

    static List<Point> corners(Polygon polygon) {
        Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
        return Arrays.stream(ring, 0, ring.length - 1)
                .map(corner -> Structure.rounded(point(corner)))
                .toList();
    }

    static LineString line(Point from, Point to) {
        return GEOMETRY.createLineString(new Coordinate[] {coordinate(from), coordinate(to)});
    }

    static Geometry geometry(Point point) {
        return GEOMETRY.createPoint(coordinate(point));
    }

    static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    static Point point(Coordinate coordinate) {
        return new Point(coordinate.x, coordinate.y);
    }

    private static Coordinate[] ring(List<Point> corners) {
        Coordinate[] ring = new Coordinate[corners.size() + 1];
        Arrays.setAll(ring, i -> coordinate(corners.get(i % corners.size())));
        return ring;
    }
}
