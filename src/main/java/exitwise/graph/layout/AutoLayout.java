package exitwise.graph.layout;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Limits;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.graph.Adjacency;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.InteriorPoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Gives positions to the vertices of any building, loops and loose pieces included. Nothing else about the building
 * changes, and the same building always gets the same positions.
 */
public final class AutoLayout {
    /** Past this many vertices, JGraphX's compact tree is slow and too tall to read. */
    private static final int MOST_FOR_COMPACT = 300;

    /** A shorter path reads better straight. */
    private static final int LEAST_FOR_SPIRAL = 24;

    /** A compact tree shows a small piece's levels, so a grid of corridors must be this much smaller to be chosen. */
    private static final double GRID_HANDICAP = 1.2;

    /** Rings and spirals look less like a building, so they must be this much smaller to be chosen. */
    private static final double ROUND_HANDICAP = 1.5;

    /** A grid would lay a star's long arms side by side, too close to tell apart, so rings may be larger. */
    private static final double STAR_HANDICAP = 0.5;

    private static final double GAP_STEPS = 2;
    /** Turning by this angle again and again never comes back to the same direction. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private final Building building;
    private final Adjacency adjacency;
    /** Null for a vertex that is yet to be placed. */
    private final Point[] positions;

    private final double step;

    private AutoLayout(Building building) {
        this.building = building;
        adjacency = new Adjacency(building.network());
        positions = new Point[building.rooms().size()];
        step = typicalDrawnLength(building);
    }

    /** Places the vertices that have no position and leaves the others. A building that lacks none is returned as is. */
    public static Building complete(Building building) {
        if (building.rooms().stream().allMatch(room -> room.position() != null)) {
            return building;
        }
        Building anchored = building.withEachRoom(AutoLayout::withinOutline);
        return building.floors().size() == 1
                ? completeFloor(anchored)
                : StackedLayout.complete(anchored, AutoLayout::completeFloor);
    }

    private static Room withinOutline(Room room) {
        if (room.position() != null || room.outline().isEmpty()) {
            return room;
        }
        Coordinate[] ring = Stream.concat(
                        room.outline().stream(), Stream.of(room.outline().get(0)))
                .map(corner -> new Coordinate(corner.x(), corner.y()))
                .toArray(Coordinate[]::new);
        Coordinate inside = InteriorPoint.getInteriorPoint(new GeometryFactory().createPolygon(ring));
        return room.withPosition(rounded(new Point(inside.getX(), inside.getY())));
    }

    private static Building completeFloor(Building building) {
        if (building.rooms().stream().allMatch(room -> room.position() != null)) {
            return building;
        }
        AutoLayout layout = new AutoLayout(building);
        layout.growFromPlaced();
        List<Point> placed =
                Arrays.stream(layout.positions).filter(Objects::nonNull).toList();
        double right = placed.stream().mapToDouble(Point::x).max().orElse(-GAP_STEPS * layout.step);
        return layout.placeLoosePieces(
                new Point(right + GAP_STEPS * layout.step, topLeft(placed).y()));
    }

    /** Places every vertex afresh, keeping the drawing's top left corner. */
    public static Building tidy(Building building) {
        List<Point> old = building.rooms().stream()
                .map(Room::position)
                .filter(Objects::nonNull)
                .toList();
        return new AutoLayout(building).placeLoosePieces(topLeft(old));
    }

    /** Keeps the given positions, and fans out from them to every vertex that they are connected to. */
    private void growFromPlaced() {
        Queue<Integer> queue = new ArrayDeque<>();
        for (int v = 0; v < positions.length; v++) {
            Point given = building.rooms().get(v).position();
            if (given != null) {
                positions[v] = given;
                queue.add(v);
            }
        }
        double[] heading = new double[positions.length];
        while (!queue.isEmpty()) {
            int v = queue.remove();
            int grown = 0;
            for (int i = 0; i < adjacency.degree(v); i++) {
                int next = adjacency.neighbour(v, i);
                if (positions[next] == null) {
                    // The first of a chain leaves at a slant, clear of corridors that are drawn along the grid.
                    heading[next] = (heading[v] == 0 ? 1 : heading[v]) + grown * GOLDEN_ANGLE;
                    double reach = step * Math.sqrt(1 + grown++ / 3.0);
                    positions[next] =
                            positions[v].plus(reach * Math.cos(heading[next]), reach * Math.sin(heading[next]));
                    queue.add(next);
                }
            }
        }
    }

    /** Sets the pieces that have no positions in rows, tallest first. */
    private Building placeLoosePieces(Point corner) {
        Piece.Finder finder = new Piece.Finder(adjacency, positions.length);
        List<Arrangement> pieces = new ArrayList<>();
        double area = 0;
        for (int v = 0; v < positions.length; v++) {
            if (positions[v] == null && !finder.hasSeen(v)) {
                Arrangement piece = arrange(finder, v);
                pieces.add(piece);
                area += (piece.width() + GAP_STEPS) * (piece.height() + GAP_STEPS);
            }
        }
        pieces.sort(Comparator.comparingDouble(Arrangement::height).reversed());
        double rowWidth = 1.3 * Math.sqrt(area);
        double x = 0;
        double y = 0;
        double nextY = 0;
        for (Arrangement piece : pieces) {
            if (x > rowWidth) {
                x = 0;
                y = nextY;
            }
            piece.place(corner.plus(x * step, y * step), step, positions);
            x += piece.width() + GAP_STEPS;
            nextY = Math.max(nextY, y + piece.height() + GAP_STEPS);
        }
        List<Room> placed = new ArrayList<>(positions.length);
        for (Room room : building.rooms()) {
            Point at = positions[placed.size()];
            placed.add(at.equals(room.position()) ? room : room.withPosition(rounded(at)));
        }
        return building.withGraph(placed, building.corridors());
    }

    /** Tries each layout, and keeps the one that a window shows largest. */
    private Arrangement arrange(Piece.Finder finder, int member) {
        Piece any = finder.rootedAt(member);
        Piece fromEnd = finder.rootedAt(any.vertex()[any.last()]);
        Piece centred = finder.rootedAt(fromEnd.vertex()[fromEnd.midway()]);
        Arrangement best = CorridorLayout.of(any, finder);
        if (centred.size() > 1 && positions.length <= MOST_FOR_COMPACT) {
            best = smaller(CompactLayout.of(centred), best, GRID_HANDICAP);
        }
        best = smaller(best, RadialLayout.of(centred), centred.isStar() ? STAR_HANDICAP : ROUND_HANDICAP);
        return fromEnd.depth()[fromEnd.last()] < LEAST_FOR_SPIRAL
                ? best
                : smaller(best, new SpiralLayout(fromEnd).arrange(), ROUND_HANDICAP);
    }

    private static Arrangement smaller(Arrangement best, Arrangement rival, double handicap) {
        return rival.span() * handicap < best.span() ? rival : best;
    }

    /** The median corridor, so that one drawn later is of a like length; bounded to keep positions within limits. */
    private static double typicalDrawnLength(Building building) {
        double[] lengths = building.corridors().stream()
                .mapToDouble(Corridor::length)
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        double metres = lengths.length == 0 ? 5 : lengths[lengths.length / 2];
        return Math.max(1, Math.min(1000, metres / building.scale()));
    }

    private static Point topLeft(List<Point> points) {
        return new Point(
                points.stream().mapToDouble(Point::x).min().orElse(0),
                points.stream().mapToDouble(Point::y).min().orElse(0));
    }

    /** Keeps saved files tidy. */
    static Point rounded(Point point) {
        return new Point(rounded(point.x()), rounded(point.y()));
    }

    private static double rounded(double value) {
        return Math.max(-Limits.MAX_NUMBER, Math.min(Limits.MAX_NUMBER, Math.round(value * 100) / 100.0));
    }
}
