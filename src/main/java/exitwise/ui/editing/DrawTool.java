package exitwise.ui.editing;

import exitwise.drawing.paint.Shape;
import exitwise.edit.Lengths;
import exitwise.edit.Selection;
import exitwise.edit.Structure;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Marks;
import exitwise.ui.canvas.Pointer;
import exitwise.ui.canvas.Tool;
import java.util.List;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Places a vertex with a click, and a corridor with a drag. Either end of the drag may be new. */
final class DrawTool implements Tool {
    private static final double ROOM_GHOST = 12;
    private static final double JUNCTION_GHOST = 5;

    /** An end of a corridor: on a vertex, on an edge that is to be split, or in empty space. */
    private record End(
            Point position, @Nullable Room vertex, @Nullable Corridor edge) {}

    private record Placed(Building building, String id) {}

    private final Editor editor;
    private final Mode mode;

    DrawTool(Editor editor, Mode mode) {
        this.editor = editor;
        this.mode = mode;
    }

    @Override
    public Gesture press(Pointer pressed) {
        if (!pressed.picture().building().equals(editor.workspace().building())) {
            return released -> {}; // The picture of a large building has yet to catch up with the last edit.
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
                    building -> place(editor.toScale(), at).building());
            editor.select(Selection.ofRoom(
                    Structure.newest(editor.workspace().building()).id()));
        } else {
            SelectTool.click(editor, pressed);
        }
    }

    private void connect(End start, End end) {
        Placed from = place(editor.toScale(), start);
        Placed to = place(from.building(), end);
        editor.apply("Add Corridor", building -> Structure.connect(to.building(), from.id(), to.id()));
        if (end.vertex() == null && end.edge() == null) {
            editor.select(Selection.ofRoom(to.id()));
        } else if (start.vertex() == null && start.edge() == null) {
            editor.select(Selection.ofRoom(from.id()));
        } else {
            editor.select(Selection.of(
                    List.of(),
                    editor.workspace().building().corridors().stream()
                            .filter(corridor -> corridor.joins(from.id(), to.id()))
                            .toList()));
        }
    }

    private Placed place(Building building, End end) {
        if (end.vertex() != null) {
            return new Placed(building, end.vertex().id());
        }
        Building grown;
        if (end.edge() != null) {
            grown = Structure.split(building, end.edge(), end.position());
        } else {
            grown = mode == Mode.ROOM
                    ? Structure.addRoom(building, end.position())
                    : Structure.addJunction(building, end.position());
        }
        return new Placed(grown, Structure.newest(grown).id());
    }

    private End end(Pointer pointer) {
        Point free = editor.grid().snap(pointer.position());
        Point snapped = pointer.frame().viewport().toPixels(free);
        Room vertex = pointer.vertex();
        if (vertex == null && editor.grid().isOn()) {
            vertex = new Pointer(pointer.picture(), pointer.frame(), snapped.x(), snapped.y(), false, 1).vertex();
        }
        Corridor edge = vertex == null ? pointer.edge() : null;
        if (vertex != null) {
            return new End(Structure.position(vertex), vertex, null);
        } else if (edge == null) {
            return new End(free, null, null);
        }
        Point from = Structure.position(pointer.picture().building().room(edge.from()));
        Point to = Structure.position(pointer.picture().building().room(edge.to()));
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
