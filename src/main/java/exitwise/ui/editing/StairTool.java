package exitwise.ui.editing;

import exitwise.drawing.paint.Shape;
import exitwise.edit.FloorEdits;
import exitwise.edit.Placed;
import exitwise.edit.Selection;
import exitwise.edit.StairEdits;
import exitwise.edit.Structure;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Pointer;
import exitwise.ui.canvas.Tool;
import java.util.List;
import java.util.Optional;
import javafx.scene.Cursor;

/** Joins this floor to the one below at a click or, where it is already or there is none, to the one above. */
public final class StairTool implements Tool {
    private final Editor editor;

    StairTool(Editor editor) {
        this.editor = editor;
    }

    /**
     * Adds the next flight at a spot of the floor on show, selects it, and says where it leads. A stair that was drawn
     * there before the floor's corridors is joined to them instead.
     */
    public static void add(Editor editor, Point at) {
        Optional<Placed> opened = StairEdits.openLanding(editor.toScale(), editor.floor(), at);
        if (opened.isPresent()) {
            editor.place("Join", opened::get);
            return;
        } else if (!editor.place("Add Stair", () -> landing(editor, at))) {
            return;
        }
        Building building = editor.workspace().building();
        Corridor flight = newestFlight(building);
        int from = building.floorOf(building.room(flight.from()));
        int to = building.floorOf(building.room(flight.to()));
        int other = from == editor.floor() ? to : from;
        editor.select(Selection.ofCorridor(flight));
        editor.workspace()
                .notices()
                .post(
                        (flight.isOneWay()
                                        ? "The stair leads " + (to < from ? "down" : "up") + " from "
                                        : "The stair leads both ways, from ")
                                + building.floors().get(from).name() + " to "
                                + building.floors().get(to).name() + ".",
                        "Show " + building.floors().get(other).name(),
                        () -> editor.workspace().floor().set(other));
    }

    @Override
    public Gesture press(Pointer pressed) {
        return released -> {
            if (!editor.isBehind(pressed)) {
                add(editor, spot(pressed));
            }
        };
    }

    @Override
    public Cursor cursor(Pointer pointer) {
        return Cursor.CROSSHAIR;
    }

    @Override
    public List<Shape> hover(Pointer pointer) {
        Point at = spot(pointer);
        Optional<Placed> opened = StairEdits.openLanding(editor.workspace().building(), editor.floor(), at);
        if (opened.isPresent()) {
            return new Ghost(pointer)
                    .of(opened::get, landing -> "Join to the corridor")
                    .shapes();
        }
        boolean down = StairEdits.nextFlight(editor.workspace().building(), editor.floor(), at)
                .filter(lower -> lower < editor.floor())
                .isPresent();
        return new Ghost(pointer)
                .of(() -> landing(editor, at), landing -> down ? "To the floor below" : "To the floor above")
                .shapes();
    }

    private Point spot(Pointer pointer) {
        Room mark = SelectTool.markUnder(pointer);
        return mark != null && mark.isJunction()
                ? Structure.position(mark)
                : editor.grid().snap(pointer.position());
    }

    /** In a building of one floor, the stair brings a second with it. */
    private static Placed landing(Editor editor, Point at) {
        Building building = editor.toScale();
        Building storeyed = building.floors().size() == 1 ? FloorEdits.add(building, 1) : building;
        int lower = StairEdits.nextFlight(storeyed, editor.floor(), at)
                .orElseThrow(() -> new BadInputException(
                        "This stair already reaches the next floors. To go higher, add a floor first."));
        ToolOptions options = editor.options();
        Building joined = StairEdits.add(storeyed, lower, at, options.stairWidth.get(), options.storeyHeight.get());
        if (joined.equals(storeyed)) {
            throw new BadInputException("A stair already joins these two places. Click another spot.");
        }
        Corridor flight = newestFlight(joined);
        return new Placed(
                joined, joined.floorOf(joined.room(flight.from())) == editor.floor() ? flight.from() : flight.to());
    }

    private static Corridor newestFlight(Building building) {
        return building.corridors().get(building.corridors().size() - 1);
    }
}
