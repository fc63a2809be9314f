package exitwise.ui.editing;

import exitwise.drawing.paint.Shape;
import exitwise.edit.Outlines;
import exitwise.model.Point;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Pointer;
import exitwise.ui.canvas.Tool;
import java.util.List;
import javafx.scene.Cursor;

/** Outlines a room with a slanting drag. Any other drag, and a click, is the {@link DrawTool}'s. */
final class RoomTool implements Tool {
    private final Editor editor;
    private final DrawTool discs;
    private final Outlining outlining;

    RoomTool(Editor editor) {
        this.editor = editor;
        discs = new DrawTool(editor, Mode.ROOM);
        outlining = new Outlining(editor);
    }

    @Override
    public Gesture press(Pointer pressed) {
        Gesture disc = discs.press(pressed);
        if (isOnDrawing(pressed)) {
            return disc;
        }
        Point corner = outlining.snap(pressed, List.of());
        return new Gesture() {
            @Override
            public void release(Pointer pointer) {
                if (isRectangle(pointer)) {
                    outlining.add(rectangle(pointer));
                } else {
                    disc.release(pointer);
                }
            }

            @Override
            public List<Shape> preview(Pointer pointer) {
                return isRectangle(pointer) ? outlining.preview(pointer, rectangle(pointer)) : disc.preview(pointer);
            }

            private boolean isRectangle(Pointer pointer) {
                return Outlining.spansRectangle(pressed, pointer) && !isOnDrawing(pointer);
            }

            private List<Point> rectangle(Pointer pointer) {
                return Outlines.rectangle(corner, outlining.snap(pointer, List.of()));
            }
        };
    }

    @Override
    public Cursor cursor(Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    @Override
    public List<Shape> hover(Pointer pointer) {
        return editor.isTracing() && !isOnDrawing(pointer)
                ? new Ghost(pointer).dot(outlining.snap(pointer, List.of())).shapes()
                : discs.hover(pointer);
    }

    /** While tracing, a room's corner is often within a few pixels of a corridor, so only a room's disc counts. */
    private boolean isOnDrawing(Pointer pointer) {
        int mark = pointer.frame().markAt(pointer.x(), pointer.y());
        if (!editor.isTracing()) {
            return mark >= 0 || pointer.edge() != null;
        }
        return mark >= 0 && !pointer.picture().building().rooms().get(mark).isJunction();
    }
}
