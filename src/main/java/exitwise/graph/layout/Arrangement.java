package exitwise.graph.layout;

import exitwise.model.Point;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Positions for the nodes of a piece, in steps: neighbours are about one step apart. */
final class Arrangement {
    private final Piece piece;
    private final Point[] points;
    private final DoubleSummaryStatistics xs;
    private final DoubleSummaryStatistics ys;

    Arrangement(Piece piece, Point[] points) {
        this.piece = piece;
        this.points = points;
        xs = Arrays.stream(points).mapToDouble(Point::x).summaryStatistics();
        ys = Arrays.stream(points).mapToDouble(Point::y).summaryStatistics();
    }

    double width() {
        return xs.getMax() - xs.getMin();
    }

    double height() {
        return ys.getMax() - ys.getMin();
    }

    /** Writes each vertex's position, with the arrangement's top left corner at {@code corner}. */
    void place(Point corner, double step, Point[] byVertex) {
        for (int node = 0; node < points.length; node++) {
            byVertex[piece.vertex()[node]] =
                    corner.plus((points[node].x() - xs.getMin()) * step, (points[node].y() - ys.getMin()) * step);
        }
    }
}
