package exitwise.graph.layout;

import exitwise.model.Point;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Positions for the nodes of a piece, in steps: neighbours are about one step apart. */
final class Arrangement {
    /** The shape of a window. */
    static final double WIDTH_TO_HEIGHT = 1.5;

    private static final double MOST_STRETCH = 1.6;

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

    /** Returns the height, in steps, of the smallest window of the usual shape that shows all of it. */
    double span() {
        return Math.max(width() / WIDTH_TO_HEIGHT, height());
    }

    /** Returns it turned, if it is taller than wide, and stretched toward a window's shape to make room for labels. */
    Arrangement lyingDown() {
        boolean turn = height() > width();
        double shape = Math.max(1, Math.max(width(), height())) / Math.max(1, Math.min(width(), height()));
        double wider = Math.max(1, WIDTH_TO_HEIGHT / shape);
        double taller = Math.max(1, Math.min(MOST_STRETCH, shape / WIDTH_TO_HEIGHT));
        Point[] laid = new Point[points.length];
        Arrays.setAll(laid, node -> {
            Point point = points[node];
            return new Point((turn ? point.y() : point.x()) * wider, (turn ? point.x() : point.y()) * taller);
        });
        return new Arrangement(piece, laid);
    }

    /** Writes each vertex's position, with the arrangement's top left corner at {@code corner}. */
    void place(Point corner, double step, Point[] byVertex) {
        for (int node = 0; node < points.length; node++) {
            byVertex[piece.vertex()[node]] =
                    corner.plus((points[node].x() - xs.getMin()) * step, (points[node].y() - ys.getMin()) * step);
        }
    }
}
