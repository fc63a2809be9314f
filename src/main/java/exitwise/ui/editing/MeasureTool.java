package exitwise.ui.editing;

import exitwise.drawing.paint.Shape;
import exitwise.model.Point;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Marks;
import exitwise.ui.canvas.Pointer;
import exitwise.ui.canvas.Tool;
import java.util.List;
import java.util.function.BiConsumer;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Takes two points from two clicks, or from one drag. */
public final class MeasureTool implements Tool {
    private static final double LEAST_PIXELS = 10;

    private final BiConsumer<Point, Point> measured;
    private @Nullable Point first;

    public MeasureTool(BiConsumer<Point, Point> measured) {
        this.measured = measured;
    }

    @Override
    public Gesture press(Pointer pressed) {
        Point start = first == null ? pressed.position() : first;
        first = start;
        return new Gesture() {
            @Override
            public void release(Pointer pointer) {
                if (pointer.frame().viewport().toPixels(start).distanceTo(pointer.pixel()) >= LEAST_PIXELS) {
                    measured.accept(start, pointer.position());
                }
            }

            @Override
            public List<Shape> preview(Pointer pointer) {
                return hover(pointer);
            }
        };
    }

    @Override
    public Cursor cursor(Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    @Override
    public List<Shape> hover(Pointer pointer) {
        Marks marks = new Marks(pointer);
        if (first != null) {
            Point from = pointer.frame().viewport().toPixels(first);
            marks.dashes(from, pointer.pixel(), marks.palette().accent());
            marks.dot(from, 4, marks.palette().accent());
        }
        return marks.shapes();
    }
}
