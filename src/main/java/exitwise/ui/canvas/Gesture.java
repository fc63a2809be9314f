package exitwise.ui.canvas;

import exitwise.drawing.paint.Shape;
import java.util.List;

/** One press, drag and release. It previews as it goes, and changes nothing until the release. */
@FunctionalInterface
public interface Gesture {
    default void drag(Pointer pointer) {}

    void release(Pointer pointer);

    /** Is called in place of {@link #release} when Escape is pressed, or the picture is taken away. */
    default void cancel() {}

    /** Returns what to draw while the button is down. */
    default List<Shape> preview(Pointer pointer) {
        return List.of();
    }
}
