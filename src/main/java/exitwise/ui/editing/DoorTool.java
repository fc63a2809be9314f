package exitwise.ui.editing;

import exitwise.drawing.paint.Shape;
import exitwise.edit.DoorEdits;
import exitwise.edit.Placed;
import exitwise.edit.Structure;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Pointer;
import exitwise.ui.canvas.Tool;
import exitwise.ui.state.Workspace;
import java.util.List;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Puts an exit door where it is clicked, out of what is nearest. A drag says which place or corridor it leads out of. */
public final class DoorTool implements Tool {
    private static final double LEAST_DRAG_PIXELS = 12;

    private final Editor editor;

    DoorTool(Editor editor) {
        this.editor = editor;
    }

    /** Returns the building with the next door out of a place, drawn at a point or else on its clearest side. */
    public static Placed outOf(Editor editor, Building building, String inside, @Nullable Point outside) {
        ToolOptions options = editor.options();
        return Placed.newest(DoorEdits.add(building, inside, outside, options.door.get(), options.doorWidth.get()));
    }

    /** Makes an edit that may give the building its first door, and says so if that rules out exits elsewhere. */
    public static void tellingOfDoors(Workspace workspace, Runnable edit) {
        Building before = workspace.building();
        edit.run();
        if (!DoorEdits.hasOnlyDoors(before)
                && DoorEdits.hasOnlyDoors(workspace.building())
                && before.rooms().stream().anyMatch(room -> room.exit() == ExitRule.ALLOWED)) {
            workspace.notices().post("Exits now go only at doors. Plan > Allow New Exits changes that.");
        }
    }

    @Override
    public Gesture press(Pointer pressed) {
        if (editor.isBehind(pressed)) {
            return released -> {};
        } else if (isOnDoor(pressed)) {
            return released -> SelectTool.click(editor, pressed);
        }
        return new Gesture() {
            @Override
            public void release(Pointer pointer) {
                tellingOfDoors(editor.workspace(), () -> editor.place("Add Door", () -> door(pressed, pointer)));
            }

            @Override
            public List<Shape> preview(Pointer pointer) {
                return ghost(pressed, pointer);
            }
        };
    }

    @Override
    public Cursor cursor(Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    @Override
    public List<Shape> hover(Pointer pointer) {
        return editor.isBehind(pointer) || isOnDoor(pointer) ? List.of() : ghost(pointer, pointer);
    }

    private List<Shape> ghost(Pointer from, Pointer to) {
        return new Ghost(to).of(() -> door(from, to), Room::name).shapes();
    }

    private Placed door(Pointer from, Pointer to) {
        Building building = editor.toScale();
        Point outside = editor.grid().snap(to.position());
        boolean dragged = from.pixel().distanceTo(to.pixel()) > LEAST_DRAG_PIXELS;
        Room inside = dragged ? from.vertex() : SelectTool.markUnder(from);
        Corridor corridor = from.edge();
        if (inside != null) {
            return outOf(editor, building, inside.id(), dragged ? outside : null);
        } else if (dragged && corridor != null && !corridor.isStair()) {
            Placed junction = Placed.newest(Structure.split(building, corridor, from.position()));
            return outOf(editor, junction.building(), junction.id(), outside);
        }
        ToolOptions options = editor.options();
        return DoorEdits.addAt(building, editor.floor(), outside, options.door.get(), options.doorWidth.get())
                .map(Placed::newest)
                .orElseThrow(() -> new BadInputException(
                        "A door leads out of something. Draw a room or a corridor on this floor first."));
    }

    private boolean isOnDoor(Pointer pointer) {
        Room room = SelectTool.markUnder(pointer);
        return room != null && DoorEdits.ids(editor.workspace().building()).contains(room.id());
    }
}
