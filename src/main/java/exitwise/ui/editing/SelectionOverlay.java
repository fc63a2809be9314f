package exitwise.ui.editing;

import exitwise.drawing.Bounds;
import exitwise.drawing.Colour;
import exitwise.drawing.Frame;
import exitwise.drawing.Picture;
import exitwise.drawing.Shape;
import exitwise.edit.Selection;
import exitwise.model.Edge;
import exitwise.model.Point;
import exitwise.ui.canvas.Overlay;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.stream.Stream;

/** Marks the selection. One too large to mark piece by piece gets a box around it. */
final class SelectionOverlay implements Overlay {
    private final Workspace workspace;

    SelectionOverlay(Workspace workspace) {
        this.workspace = workspace;
    }

    @Override
    public List<Shape> shapes(Picture picture, Frame frame) {
        Selection selection = workspace.selection().get();
        Marks marks = new Marks(picture, frame);
        Colour accent = marks.palette().accent();
        selection.edges().forEach(link -> marks.band(link.first(), link.second(), accent));
        selection.vertices().forEach(id -> marks.ring(id, accent));
        if (marks.isFull()) {
            Marks outline = new Marks(picture, frame);
            selection.withEnds().stream()
                    .flatMap(id -> Stream.ofNullable(outline.centre(id)))
                    .map(at -> Bounds.around(at.x(), at.y(), 6, 6))
                    .reduce(Bounds::union)
                    .ifPresent(outline::box);
            return outline.shapes();
        }
        if (selection.vertices().isEmpty() && selection.edges().size() == 1) {
            selection.edgesIn(picture.network()).forEach(edge -> addLength(marks, edge));
        }
        return marks.shapes();
    }

    private void addLength(Marks marks, Edge edge) {
        Point from = marks.centre(edge.from());
        Point to = marks.centre(edge.to());
        if (from != null && to != null) {
            marks.caption(
                    from.toward(to, 0.5),
                    workspace.units().get().length(edge.length()) + (edge.followsDrawing() ? ", as drawn" : ", typed"));
        }
    }
}
