package exitwise.ui.editing;

import exitwise.drawing.paint.Shape;
import exitwise.edit.Outlines;
import exitwise.edit.Placed;
import exitwise.edit.RoomEdits;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.text.Numbers;
import exitwise.text.Units;
import exitwise.ui.canvas.Pointer;
import java.util.List;

/** What the Room and Outline tools share: where a corner lands, how the room looks meanwhile, and adding it. */
final class Outlining {
    private static final double LEAST_SIDE_PIXELS = 12;

    private final Editor editor;

    Outlining(Editor editor) {
        this.editor = editor;
    }

    static boolean spansRectangle(Pointer from, Pointer to) {
        return Math.min(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())) >= LEAST_SIDE_PIXELS;
    }

    Point snap(Pointer pointer, List<Point> ownCorners) {
        List<Point> guides = Guides.corners(editor.workspace().building(), editor.floor(), "");
        guides.addAll(ownCorners);
        return Guides.snap(editor, pointer.position(), guides);
    }

    boolean add(List<Point> corners) {
        return editor.place("Add Room", () -> room(corners));
    }

    List<Shape> preview(Pointer pointer, List<Point> corners) {
        return new Ghost(pointer)
                .walls(corners)
                .of(() -> room(corners), this::describe)
                .shapes();
    }

    private Placed room(List<Point> corners) {
        return RoomEdits.outline(
                editor.toScale(), editor.floor(), corners, editor.options().use.get());
    }

    private String describe(Room room) {
        Units units = editor.workspace().units().get();
        double area = Outlines.squareMetres(
                room.outline(), units.shownLength(editor.toScale().scale()));
        return room.name() + " · " + Math.round(area) + (units.physical() ? " " + units.lengthSymbol() + "²" : "")
                + " · " + (room.max() == 1 ? "1 person" : Numbers.brief(room.max()) + " people");
    }
}
