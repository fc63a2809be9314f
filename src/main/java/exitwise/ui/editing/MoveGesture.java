package exitwise.ui.editing;

import exitwise.edit.StairEdits;
import exitwise.edit.Structure;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Pointer;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Drags the selection. A press that goes nowhere is a click. */
final class MoveGesture implements Gesture {
    private final Editor editor;
    private final Pointer pressed;
    private final Runnable click;
    private final Building before;
    private final Set<String> ids;
    private @Nullable Building moved;

    MoveGesture(Editor editor, Pointer pressed, Runnable click) {
        this.editor = editor;
        this.pressed = pressed;
        this.click = click;
        before = editor.workspace().building();
        ids = StairEdits.movedWith(before, editor.selection());
    }

    @Override
    public void drag(Pointer pointer) {
        if (!ids.isEmpty() && (moved != null || pointer.isFarFrom(pressed))) {
            // It is the grabbed place that snaps, wherever on its mark it was grabbed.
            Room grabbed = pressed.vertex();
            Point anchor = Structure.position(
                    grabbed != null ? grabbed : before.room(ids.iterator().next()));
            Point target = editor.grid()
                    .snap(anchor.plus(
                            pointer.position().x() - pressed.position().x(),
                            pointer.position().y() - pressed.position().y()));
            moved = Structure.move(before, ids, target.x() - anchor.x(), target.y() - anchor.y());
            editor.preview(moved);
        }
    }

    @Override
    public void release(Pointer pointer) {
        Building result = moved;
        if (result == null) {
            click.run();
        } else {
            editor.preview(null);
            editor.apply("Move", building -> result);
        }
    }

    @Override
    public void cancel() {
        editor.preview(null);
    }
}
