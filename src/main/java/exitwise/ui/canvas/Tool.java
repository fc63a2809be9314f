package exitwise.ui.canvas;

import exitwise.drawing.paint.Shape;
import java.util.List;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** What the primary button does on a canvas. */
@FunctionalInterface
public interface Tool {
    /** Begins a gesture, or returns null to let the drag pan. */
    @Nullable
    Gesture press(Pointer pointer);

    default Cursor cursor(Pointer pointer) {
        return Cursor.DEFAULT;
    }

    /** Returns what to draw while no button is down. Unless a tool knows better, that is the way out of a room. */
    default List<Shape> hover(Pointer pointer) {
        return route(pointer);
    }

    /** Returns the way out of the room under the pointer, with its caption. */
    static List<Shape> route(Pointer pointer) {
        int vertex = pointer.frame().vertexAt(pointer.x(), pointer.y());
        return vertex < 0 ? List.of() : pointer.frame().route(vertex);
    }
}
