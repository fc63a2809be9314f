package exitwise.ui.editing;

import exitwise.drawing.Shape;
import exitwise.edit.Lengths;
import exitwise.edit.Link;
import exitwise.edit.Selection;
import exitwise.edit.Structure;
import exitwise.model.Edge;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Vertex;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Pointer;
import exitwise.ui.canvas.Tool;
import java.util.List;
import java.util.Set;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Places a vertex with a click, and a corridor with a drag. Either end of the drag may be new. */
final class DrawTool implements Tool {
    private static final double ROOM_GHOST = 12;
    private static final double JUNCTION_GHOST = 5;

    /** An end of a corridor: on a vertex, on an edge that is to be split, or in empty space. */
    private record End(
            Point position,
            @Nullable Vertex vertex,
            @Nullable Edge edge) {}

    private record Placed(Network network, String id) {}

    private final Editor editor;
    private final Mode mode;

    DrawTool(Editor editor, Mode mode) {
        this.editor = editor;
        this.mode = mode;
    }

    @Override
    public Gesture press(Pointer pressed) {
        if (!pressed.picture().network().equals(editor.workspace().network())) {
            return released -> {}; // The picture of a large network has yet to catch up with the last edit.
        }
        End start = end(pressed);
        return new Gesture() {
            @Override
            public void release(Pointer pointer) {
                if (isDrag(pressed, start, pointer)) {
                    connect(start, end(pointer));
                } else {
                    click(pressed, start);
                }
            }

            @Override
            public List<Shape> preview(Pointer pointer) {
                return isDrag(pressed, start, pointer) ? corridor(pointer, start, end(pointer)) : List.of();
            }
        };
    }

    @Override
    public Cursor cursor(Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    @Override
    public List<Shape> hover(Pointer pointer) {
        Marks marks = new Marks(pointer);
        mark(marks, pointer, end(pointer));
        return marks.shapes();
    }

    /** A drag that ends on the mark it began on, or would end on its new one, is a click by an unsteady hand. */
    private boolean isDrag(Pointer pressed, End start, Pointer now) {
        End end = end(now);
        boolean sameEdge = start.edge() != null && start.edge().equals(end.edge());
        return pressed.pixel().distanceTo(now.pixel()) > ROOM_GHOST
                && !start.position().equals(end.position())
                && !sameEdge;
    }

    private void click(Pointer pressed, End at) {
        if (at.edge() != null && mode == Mode.JUNCTION) {
            editor.split(at.edge(), at.position());
        } else if (at.vertex() == null && at.edge() == null && mode != Mode.CORRIDOR) {
            editor.apply(
                    "Add " + mode.title(),
                    network -> place(editor.toScale(), at).network());
            editor.select(Selection.ofVertex(
                    Structure.newest(editor.workspace().network()).id()));
        } else {
            SelectTool.click(editor, pressed);
        }
    }

    private void connect(End start, End end) {
        Placed from = place(editor.toScale(), start);
        Placed to = place(from.network(), end);
        editor.apply("Add Corridor", network -> Structure.connect(to.network(), from.id(), to.id()));
        if (end.vertex() == null && end.edge() == null) {
            editor.select(Selection.ofVertex(to.id()));
        } else if (start.vertex() == null && start.edge() == null) {
            editor.select(Selection.ofVertex(from.id()));
        } else {
            editor.select(new Selection(Set.of(), Set.of(new Link(from.id(), to.id()))));
        }
    }

    private Placed place(Network network, End end) {
        if (end.vertex() != null) {
            return new Placed(network, end.vertex().id());
        }
        Network grown;
        if (end.edge() != null) {
            grown = Structure.split(network, end.edge(), end.position());
        } else {
            grown = mode == Mode.ROOM
                    ? Structure.addRoom(network, end.position())
                    : Structure.addJunction(network, end.position());
        }
        return new Placed(grown, Structure.newest(grown).id());
    }

    private End end(Pointer pointer) {
        Point free = editor.grid().snap(pointer.position());
        Point snapped = pointer.frame().viewport().toPixels(free);
        Vertex vertex = pointer.vertex();
        if (vertex == null && editor.grid().isOn()) {
            vertex = new Pointer(pointer.picture(), pointer.frame(), snapped.x(), snapped.y(), false, 1).vertex();
        }
        Edge edge = vertex == null ? pointer.edge() : null;
        if (vertex != null) {
            return new End(Structure.position(vertex), vertex, null);
        } else if (edge == null) {
            return new End(free, null, null);
        }
        Point from = Structure.position(pointer.picture().network().vertex(edge.from()));
        Point to = Structure.position(pointer.picture().network().vertex(edge.to()));
        return new End(from.toward(to, Structure.fractionAlong(from, to, free)), null, edge);
    }

    private List<Shape> corridor(Pointer pointer, End start, End end) {
        Marks marks = new Marks(pointer);
        Point from = pointer.frame().viewport().toPixels(start.position());
        Point to = pointer.frame().viewport().toPixels(end.position());
        marks.dashes(from, to, marks.palette().accent());
        mark(marks, pointer, start);
        mark(marks, pointer, end);
        double length = Lengths.drawn(editor.toScale(), start.position(), end.position());
        marks.caption(from.toward(to, 0.5), editor.workspace().units().get().length(length));
        return marks.shapes();
    }

    private void mark(Marks marks, Pointer pointer, End end) {
        if (end.vertex() != null) {
            marks.ring(end.vertex().id(), marks.palette().accent());
        } else {
            double radius = mode == Mode.ROOM && end.edge() == null ? ROOM_GHOST : JUNCTION_GHOST;
            marks.dot(
                    pointer.frame().viewport().toPixels(end.position()),
                    radius,
                    marks.palette().accent());
        }
    }
}
