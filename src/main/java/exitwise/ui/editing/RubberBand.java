package exitwise.ui.editing;

import exitwise.drawing.Bounds;
import exitwise.drawing.Shape;
import exitwise.edit.Selection;
import exitwise.edit.Structure;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Pointer;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Selects the vertices within a dragged box, and the corridors between them. */
final class RubberBand implements Gesture {
    private final Editor editor;
    private final Point start;
    private final Selection kept;

    RubberBand(Editor editor, Pointer pressed) {
        this.editor = editor;
        start = pressed.position();
        kept = pressed.extending() ? editor.selection() : Selection.NONE;
    }

    @Override
    public void release(Pointer pointer) {
        Network network = editor.workspace().network();
        Bounds box = Bounds.between(
                start.x(), start.y(), pointer.position().x(), pointer.position().y());
        IntPredicate inside = v -> {
            Point at = Structure.position(network.vertices().get(v));
            return box.contains(at.x(), at.y());
        };
        editor.select(kept.plus(Selection.of(
                IntStream.range(0, network.vertices().size())
                        .filter(inside)
                        .mapToObj(network.vertices()::get)
                        .toList(),
                IntStream.range(0, network.edges().size())
                        .filter(e -> inside.test(network.fromIndex(e)) && inside.test(network.toIndex(e)))
                        .mapToObj(network.edges()::get)
                        .toList())));
    }

    @Override
    public List<Shape> preview(Pointer pointer) {
        Point from = pointer.frame().viewport().toPixels(start);
        Marks marks = new Marks(pointer);
        marks.box(Bounds.between(from.x(), from.y(), pointer.x(), pointer.y()));
        return marks.shapes();
    }
}
