package exitwise.ui.canvas;

import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Shape;
import java.util.List;

/** Something drawn over the plan, which may change on every frame without the plan being drawn again. */
@FunctionalInterface
public interface Overlay {
    /** Returns the shapes for this view. The frame's indices are those of the picture's building. */
    List<Shape> shapes(Picture picture, Frame frame);
}
