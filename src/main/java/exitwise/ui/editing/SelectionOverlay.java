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
import org.jspecify.annotations.Nullable;

/** Marks the selection. One too large to mark piece by piece gets a box around it. */
final class SelectionOverlay implements Overlay {
    private final Workspace workspace;

    // Overlays are asked again on every move of the mouse, which changes nothing here.
    private @Nullable Frame markedFrame;
    private List<Shape> marked = List.of();

    SelectionOverlay(Workspace workspace) {
        this.workspace = workspace;
        workspace.selection().addListener((property, before, after) -> markedFrame = null);
    }

    @Override
    public List<Shape> shapes(Picture picture, Frame frame) {
        if (!frame.equals(markedFrame)) {
            markedFrame = frame;
            marked = mark(workspace.selection().get(), picture, frame);
        }
        return marked;
    }

    private List<Shape> mark(Selection selection, Picture picture, Frame frame) {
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
