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
import org.jspecify.annotations.Nullable;

/**
 * Drags a corner of the selected room, or pulls a new one out of the middle of a wall. An upright rectangle stays one,
 * unless Shift is down. A double click takes a corner away.
 */
final class CornerGesture implements Gesture {
    private static final double REACH_PIXELS = 7;

    /** On a shorter wall, a handle in the middle would crowd those of its corners. */
    private static final double LEAST_WALL_PIXELS = 40;

    /** A place to take hold of an outline: a corner, or the middle of the wall that follows it. */
    record Handle(Point pixel, int corner, boolean onWall) {}

    private final Editor editor;
    private final Pointer pressed;
    private final Building before;
    private final Room room;
    private final Handle handle;
    private @Nullable Building reshaped;

    private CornerGesture(Editor editor, Pointer pressed, Room room, Handle handle) {
        this.editor = editor;
        this.pressed = pressed;
        this.room = room;
        this.handle = handle;
        before = editor.workspace().building();
    }

    /** Returns the handles of an outline that is given in pixels. */
    static List<Handle> handles(List<Point> corners) {
        List<Handle> handles = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Point next = corners.get((i + 1) % corners.size());
            handles.add(new Handle(corners.get(i), i, false));
            if (corners.get(i).distanceTo(next) >= LEAST_WALL_PIXELS) {
                handles.add(new Handle(corners.get(i).toward(next, 0.5), i, true));
            }
        }
        return handles;
    }

    /** Returns the gesture that a press would begin, if it is on a handle of the one room that is selected. */
    static Optional<Gesture> at(Editor editor, Pointer pointer) {
        if (editor.selection().rooms().size() != 1 || editor.isBehind(pointer)) {
            return Optional.empty();
        }
        Building building = editor.workspace().building();
        int v = building.indexOf(editor.selection().rooms().iterator().next());
        return handles(pointer.frame().shows(v) ? pointer.frame().outline(v) : List.of()).stream()
                .filter(handle -> handle.pixel().distanceTo(pointer.pixel()) <= REACH_PIXELS)
                .<Gesture>map(handle ->
                        new CornerGesture(editor, pointer, building.rooms().get(v), handle))
                .findFirst();
    }

    @Override
    public void drag(Pointer pointer) {
        if (reshaped == null && !pointer.isFarFrom(pressed)) {
            return;
        }
        List<Point> corners = new ArrayList<>(room.outline());
        Point corner = corners.get(handle.corner());
        Point old = handle.onWall() ? corner.toward(corners.get((handle.corner() + 1) % corners.size()), 0.5) : corner;
        Point target = Guides.snap(
                editor,
                old.plus(
                        pointer.position().x() - pressed.position().x(),
                        pointer.position().y() - pressed.position().y()),
                Guides.corners(before, before.floorOf(room), room.id()));
        if (handle.onWall()) {
            corners.add(handle.corner() + 1, target);
        } else if (isRectangle() && !pointer.extending()) {
            corners.replaceAll(
                    at -> new Point(at.x() == old.x() ? target.x() : at.x(), at.y() == old.y() ? target.y() : at.y()));
        } else {
            corners.set(handle.corner(), target);
        }
        try {
            reshaped = RoomEdits.reshape(before, room.id(), corners);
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
            editor.apply(handle.onWall() ? "Add Corner" : "Move Corner", building -> result);
        } else if (handle.onWall()) {
            // A doorway often crosses the middle of a wall, and must stay within reach of a click.
            SelectTool.click(editor, pressed);
        } else if (pressed.clicks() == 2) {
            editor.apply("Remove Corner", building -> RoomEdits.removeCorner(building, room.id(), handle.corner()));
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
}
