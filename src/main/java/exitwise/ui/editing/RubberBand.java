package exitwise.ui.editing;

import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Shape;
import exitwise.edit.Selection;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Marks;
import exitwise.ui.canvas.Pointer;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Selects the places on show within a dragged box, and the corridors between them. */
final class RubberBand implements Gesture {
    private final Editor editor;
    private final Pointer pressed;
    private final Point start;
    private final Selection kept;
    private final Selection clicked;

    /** A press that goes nowhere selects {@code clicked}. */
    RubberBand(Editor editor, Pointer pressed, Selection clicked) {
        this.editor = editor;
        this.pressed = pressed;
        this.clicked = clicked;
        start = pressed.position();
        kept = pressed.extending() ? editor.selection() : Selection.NONE;
    }

    @Override
    public void release(Pointer pointer) {
        if (!pointer.isFarFrom(pressed)) {
            editor.select(kept.plus(clicked));
            return;
        }
        Picture picture = pointer.picture();
        Building building = picture.building();
        Bounds box = Bounds.between(
                start.x(), start.y(), pointer.position().x(), pointer.position().y());
        IntPredicate inside = v -> picture.shows(v)
                && box.contains(picture.position(v).x(), picture.position(v).y());
        editor.select(kept.plus(Selection.of(
                IntStream.range(0, building.rooms().size())
                        .filter(inside)
                        .mapToObj(building.rooms()::get)
                        .toList(),
                IntStream.range(0, building.corridors().size())
                        .filter(e -> inside.test(building.fromIndex(e)) && inside.test(building.toIndex(e)))
                        .mapToObj(building.corridors()::get)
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
