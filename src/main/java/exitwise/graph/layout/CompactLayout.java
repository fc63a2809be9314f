package exitwise.graph.layout;

import com.mxgraph.layout.mxCompactTreeLayout;
import com.mxgraph.model.mxGeometry;
import com.mxgraph.view.mxGraph;
import exitwise.model.Point;
import java.util.Arrays;

/** JGraphX's compact tree, grown left and right from the root so that it fills a wide window. For small pieces. */
final class CompactLayout {
    private static final int STEP_PIXELS = 40;
    private static final double LEAST_LEVEL_GAP = 1.2;

    private CompactLayout() {}

    static Arrangement of(Piece piece) {
        int[] side = sides(piece);
        double[] across = new double[piece.size()];
        arrangeSide(piece, side, 1, across);
        arrangeSide(piece, side, -1, across);
        double height = Arrays.stream(across).max().orElse(0)
                - Arrays.stream(across).min().orElse(0);
        double levelGap =
                Math.max(LEAST_LEVEL_GAP, Arrangement.WIDTH_TO_HEIGHT * height / (2 * piece.depth()[piece.last()] + 1));
        Point[] points = new Point[piece.size()];
        Arrays.setAll(points, node -> new Point(side[node] * piece.depth()[node] * levelGap, across[node]));
        return new Arrangement(piece, points);
    }

    /** Sends each of the root's branches to the side, -1 or 1, that has fewer leaves so far. */
    private static int[] sides(Piece piece) {
        int[] leaves = piece.leaves();
        int[] side = new int[piece.size()];
        int balance = 0;
        for (int node = 1; node < side.length; node++) {
            if (piece.parent()[node] == 0) {
                side[node] = balance > 0 ? -1 : 1;
                balance += side[node] * leaves[node];
            } else {
                side[node] = side[piece.parent()[node]];
            }
        }
        return side;
    }

    private static void arrangeSide(Piece piece, int[] side, int wanted, double[] across) {
        mxGraph graph = new mxGraph();
        Object layer = graph.getDefaultParent();
        Object[] cells = new Object[piece.size()];
        graph.getModel().beginUpdate();
        try {
            for (int node = 0; node < cells.length; node++) {
                if (node == 0 || side[node] == wanted) {
                    cells[node] = graph.insertVertex(layer, null, null, 0, 0, STEP_PIXELS / 2.0, STEP_PIXELS / 2.0);
                }
                if (side[node] == wanted) {
                    graph.insertEdge(layer, null, null, cells[piece.parent()[node]], cells[node]);
                }
            }
        } finally {
            graph.getModel().endUpdate();
        }
        mxCompactTreeLayout layout = new mxCompactTreeLayout(graph, true);
        layout.setEdgeRouting(false);
        layout.setNodeDistance(STEP_PIXELS / 4); // on each side of a cell
        layout.execute(layer, cells[0]);
        mxGeometry root = graph.getCellGeometry(cells[0]);
        for (int node = 1; node < cells.length; node++) {
            if (side[node] == wanted) {
                across[node] = (graph.getCellGeometry(cells[node]).getY() - root.getY()) / STEP_PIXELS;
            }
        }
    }
}
