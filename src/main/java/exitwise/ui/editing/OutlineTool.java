package exitwise.ui.editing;

import exitwise.drawing.paint.Shape;
import exitwise.edit.Outlines;
import exitwise.model.Point;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Pointer;
import exitwise.ui.canvas.Tool;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Cursor;

/** Outlines a room of any shape, a click for each corner, until its first or last corner is clicked again. */
final class OutlineTool implements Tool {
    private static final double CLOSING_PIXELS = 8;

    private final Outlining outlining;
    private final List<Point> corners = new ArrayList<>();

    OutlineTool(Editor editor) {
        outlining = new Outlining(editor);
    }

    @Override
    public Gesture press(Pointer pressed) {
        Point corner = outlining.snap(pressed, corners);
        return new Gesture() {
            @Override
            public void release(Pointer pointer) {
                if (isRectangle(pointer)) {
                    outlining.add(rectangle(pointer));
                } else if (!isOnAnEnd(pressed)) {
                    corners.add(corner);
                } else {
                    finish();
                }
            }

            @Override
            public List<Shape> preview(Pointer pointer) {
                return isRectangle(pointer) ? outlining.preview(pointer, rectangle(pointer)) : hover(pressed);
            }

            private boolean isRectangle(Pointer pointer) {
                return corners.isEmpty() && Outlining.spansRectangle(pressed, pointer);
            }

            private List<Point> rectangle(Pointer pointer) {
                return Outlines.rectangle(corner, outlining.snap(pointer, List.of()));
            }
        };
    }

    /** Closes the outline, if it has three corners. One that is refused stays, so that its last corners can be taken back. */
    void finish() {
        if (corners.size() >= 3 && outlining.add(List.copyOf(corners))) {
            corners.clear();
        }
    }

    /** Takes the last corner back, and tells whether there was one. */
    boolean takeBack() {
        boolean any = !corners.isEmpty();
        if (any) {
            corners.remove(corners.size() - 1);
        }
        return any;
    }

    /** Drops the unfinished outline, and tells whether there was one. */
    boolean abandon() {
        boolean any = !corners.isEmpty();
        corners.clear();
        return any;
    }

    @Override
    public Cursor cursor(Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    @Override
    public List<Shape> hover(Pointer pointer) {
        if (corners.size() >= 3 && isOnAnEnd(pointer)) {
            return outlining.preview(pointer, corners);
        }
        List<Point> all = new ArrayList<>(corners);
        all.add(outlining.snap(pointer, corners));
        Ghost ghost = new Ghost(pointer).walls(all);
        all.forEach(ghost::dot);
        return ghost.shapes();
    }

    private boolean isOnAnEnd(Pointer pointer) {
        return !corners.isEmpty() && (isOn(pointer, corners.get(0)) || isOn(pointer, corners.get(corners.size() - 1)));
    }

    private boolean isOn(Pointer pointer, Point corner) {
        return pointer.frame().viewport().toPixels(corner).distanceTo(pointer.pixel()) <= CLOSING_PIXELS
                || outlining.snap(pointer, corners).equals(corner);
    }
}
