package exitwise.graph.layout;

import exitwise.model.Point;

/** Rings around the root, on which each branch has a wedge as wide as its share of the leaves. For bushy pieces. */
final class RadialLayout {
    private RadialLayout() {}

    static Arrangement of(Piece piece) {
        int[] leaves = piece.leaves();
        double anglePerLeaf = 2 * Math.PI / leaves[0];
        double meanDepth = 0;
        for (int depth : piece.depth()) {
            meanDepth += (double) depth / piece.size();
        }
        // Far enough apart that two leaves on a middling ring have a step between them.
        double ringGap = Math.max(1, 1 / (anglePerLeaf * Math.max(1, meanDepth)));
        int[] firstFreeLeaf = new int[piece.size()];
        Point[] points = new Point[piece.size()];
        points[0] = new Point(0, 0);
        for (int node = 1; node < points.length; node++) {
            int parent = piece.parent()[node];
            firstFreeLeaf[node] = firstFreeLeaf[parent];
            firstFreeLeaf[parent] += leaves[node];
            double angle = (firstFreeLeaf[node] + leaves[node] / 2.0) * anglePerLeaf;
            double radius = piece.depth()[node] * ringGap;
            points[node] = new Point(radius * Math.sin(angle), -radius * Math.cos(angle));
        }
        return new Arrangement(piece, points);
    }
}
