package exitwise.graph.layout;

import exitwise.model.Point;
import java.util.Arrays;

/**
 * Winds the longest path into a spiral, with the side branches pointing outward. For long, thin pieces, which any
 * other layout draws as a line too long to see.
 */
final class SpiralLayout {
    private final Piece piece;
    /** Each node's steps from the spine. */
    private final int[] height;
    /** Each node's place along the unwound spine. */
    private final double[] along;

    private final double pitch;

    /** Takes a piece that is rooted at one end of its longest path. */
    SpiralLayout(Piece piece) {
        this.piece = piece;
        boolean[] onSpine = new boolean[piece.size()];
        for (int node = piece.last(); !onSpine[node]; node = piece.parent()[node]) {
            onSpine[node] = true;
        }
        int[] width = new int[piece.size()];
        for (int node = piece.last(); node >= 0; node--) {
            width[node] = Math.max(1, width[node]);
            if (!onSpine[node]) {
                width[piece.parent()[node]] += width[node];
            }
        }
        height = new int[piece.size()];
        along = new double[piece.size()];
        int[] firstFree = new int[piece.size()];
        int spineEnd = 0;
        for (int node = 0; node < piece.size(); node++) {
            if (onSpine[node]) {
                firstFree[node] = spineEnd;
                spineEnd += width[node];
            } else {
                int parent = piece.parent()[node];
                height[node] = height[parent] + 1;
                firstFree[node] = firstFree[parent];
                firstFree[parent] += width[node];
            }
            along[node] = firstFree[node] + width[node] / 2.0;
        }
        pitch = Arrays.stream(height).max().orElse(0) + 2;
    }

    Arrangement arrange() {
        Point[] points = new Point[piece.size()];
        Arrays.setAll(points, node -> {
            double radius = radiusAt(along[node]);
            double angle = 2 * Math.PI * radius / pitch;
            return new Point((radius + height[node]) * Math.cos(angle), (radius + height[node]) * Math.sin(angle));
        });
        return new Arrangement(piece, points);
    }

    /** The spiral starts one turn out, and the area that it has covered is its length times its pitch. */
    private double radiusAt(double length) {
        return Math.sqrt(pitch * pitch + length * pitch / Math.PI);
    }
}
