package exitwise.ui.editing;

import exitwise.edit.Structure;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Vertex;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Pointer;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Drags the selection. A press that goes nowhere is a click. */
final class MoveGesture implements Gesture {
    private final Editor editor;
    private final Pointer pressed;
    private final Runnable click;
    private final Network before;
    private final Set<String> ids;
    private @Nullable Network moved;

    MoveGesture(Editor editor, Pointer pressed, Runnable click) {
        this.editor = editor;
        this.pressed = pressed;
        this.click = click;
        before = editor.workspace().network();
        ids = editor.selection().withEnds();
    }

    @Override
    public void drag(Pointer pointer) {
        if (!ids.isEmpty() && (moved != null || pointer.isFarFrom(pressed))) {
            // It is the grabbed vertex that snaps, wherever on its mark it was grabbed.
            Vertex grabbed = pressed.vertex();
            Point anchor = Structure.position(
                    grabbed != null ? grabbed : before.vertex(ids.iterator().next()));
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
        Network result = moved;
        if (result == null) {
            click.run();
        } else {
            editor.preview(null);
            editor.apply("Move", network -> result);
        }
    }

    @Override
    public void cancel() {
        editor.preview(null);
    }
}
