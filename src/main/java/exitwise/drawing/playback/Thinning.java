package exitwise.drawing.playback;

import exitwise.drawing.map.Frame;
import exitwise.model.Point;
import java.util.BitSet;

/** Lets one small mark through for each few pixels, so that a frame's cost follows the canvas and not the building. */
final class Thinning {
    /** Marks that are no larger than this many pixels are thinned. */
    static final double CELL = 4;

    private final int columns;
    private final int rows;
    private final BitSet marked = new BitSet();

    Thinning(Frame frame) {
        columns = (int) (frame.viewport().width() / CELL) + 1;
        rows = (int) (frame.viewport().height() / CELL) + 1;
    }

    /** Tells whether a mark is in view and the first at its place. */
    boolean admits(Point at) {
        if (at.x() < 0 || at.y() < 0 || at.x() >= columns * CELL || at.y() >= rows * CELL) {
            return false;
        }
        int row = (int) (at.y() / CELL);
        int cell = row * columns + (int) (at.x() / CELL);
        boolean first = !marked.get(cell);
        marked.set(cell);
        return first;
    }
}
