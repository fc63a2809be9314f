package exitwise.ui.editing;

import exitwise.edit.RoomEdits;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Drags a corner of the selected room. An upright rectangle stays one, unless Shift is down. */
final class CornerGesture implements Gesture {
    private static final double REACH_PIXELS = 7;

    private final Editor editor;
    private final Pointer pressed;
    private final Building before;
    private final Room room;
    private final int corner;
    private @Nullable Building reshaped;

    private CornerGesture(Editor editor, Pointer pressed, Room room, int corner) {
        this.editor = editor;
        this.pressed = pressed;
        this.room = room;
        this.corner = corner;
        before = editor.workspace().building();
    }

    /** Returns the gesture that a press would begin, if it is on a corner of the one room that is selected. */
    static Optional<Gesture> at(Editor editor, Pointer pointer) {
        if (editor.selection().rooms().size() != 1 || editor.isBehind(pointer)) {
            return Optional.empty();
        }
        Building building = editor.workspace().building();
        int v = building.indexOf(editor.selection().rooms().iterator().next());
        List<Point> pixels = pointer.frame().shows(v) ? pointer.frame().outline(v) : List.of();
        return IntStream.range(0, pixels.size())
                .filter(i -> pixels.get(i).distanceTo(pointer.pixel()) <= REACH_PIXELS)
                .<Gesture>mapToObj(
                        i -> new CornerGesture(editor, pointer, building.rooms().get(v), i))
                .findFirst();
    }

    @Override
    public void drag(Pointer pointer) {
        if (reshaped == null && !pointer.isFarFrom(pressed)) {
            return;
        }
        Point old = room.outline().get(corner);
        Point target = Guides.snap(
                editor,
                old.plus(
                        pointer.position().x() - pressed.position().x(),
                        pointer.position().y() - pressed.position().y()),
                Guides.corners(before, before.floorOf(room), room.id()));
        try {
            reshaped = isRectangle() && !pointer.extending()
                    ? RoomEdits.reshape(before, room.id(), resized(old, target))
                    : RoomEdits.moveCorner(before, room.id(), corner, target);
            editor.preview(reshaped);
        } catch (BadInputException crossing) {
            // The last shape whose walls did not cross stays.
        }
    }

    @Override
    public void release(Pointer pointer) {
        Building result = reshaped;
        editor.preview(null);
        if (result != null) {
            editor.apply("Move Corner", building -> result);
        }
    }

    @Override
    public void cancel() {
        editor.preview(null);
    }

    private boolean isRectangle() {
        List<Point> corners = room.outline();
        return corners.size() == 4
                && corners.stream().map(Point::x).distinct().count() == 2
                && corners.stream().map(Point::y).distinct().count() == 2;
    }

    private List<Point> resized(Point old, Point target) {
        List<Point> corners = new ArrayList<>(room.outline());
        corners.replaceAll(
                at -> new Point(at.x() == old.x() ? target.x() : at.x(), at.y() == old.y() ? target.y() : at.y()));
        return corners;
    }
}
