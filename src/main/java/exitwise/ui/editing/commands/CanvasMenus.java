package exitwise.ui.editing.commands;

import exitwise.drawing.map.Picture;
import exitwise.edit.Placed;
import exitwise.edit.Selection;
import exitwise.edit.Structure;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.ui.canvas.PlanCanvas;
import exitwise.ui.canvas.Pointer;
import exitwise.ui.editing.Editor;
import exitwise.ui.editing.SelectTool;
import exitwise.ui.shell.Commands;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;

/** The context menus of the canvas: one for rooms, one for corridors and one for empty space. */
final class CanvasMenus {
    private interface Adding {
        Building add(Building building, int floor, Point position);
    }

    private final Editor editor;
    private final ContextMenu onRoom = new ContextMenu();
    private final ContextMenu onCorridor = new ContextMenu();
    private final ContextMenu onNothing = new ContextMenu();
    private Point place = new Point(0, 0);

    private CanvasMenus(Editor editor) {
        this.editor = editor;
    }

    /** The menus are filled when first shown, by which time every command is known. */
    static void install(Editor editor, Commands commands, Consumer<Point> paste) {
        CanvasMenus menus = new CanvasMenus(editor);
        editor.canvas().setOnContextMenuRequested(event -> {
            if (menus.onRoom.getItems().isEmpty()) {
                menus.fill(commands, paste);
            }
            menus.show(event);
        });
        editor.canvas().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menus.hide());
    }

    private void fill(Commands commands, Consumer<Point> paste) {
        onRoom.getItems()
                .addAll(commands.items(
                        "rename",
                        "set-delay",
                        "connect",
                        "join",
                        "divide",
                        "-",
                        "pin-exit",
                        "forbid-exit",
                        "allow-exit",
                        "-",
                        "block-selection",
                        "-",
                        "cut",
                        "copy",
                        "duplicate",
                        "delete"));
        onCorridor
                .getItems()
                .addAll(commands.items(
                        "set-width",
                        "is-stair",
                        "is-one-way",
                        "turn-around",
                        "is-closed",
                        "-",
                        "split",
                        "-",
                        "block-selection",
                        "-",
                        "copy",
                        "delete"));
        MenuItem pasteHere = commands.get("paste").menuItem();
        pasteHere.setOnAction(event -> paste.accept(place));
        onNothing
                .getItems()
                .addAll(
                        adding("Add Room", Structure::addRoom),
                        adding("Add Junction", Structure::addJunction),
                        pasteHere);
        onNothing.getItems().addAll(commands.items("-", "select-all", "tidy", "fit"));
    }

    private MenuItem adding(String name, Adding adding) {
        MenuItem item = new MenuItem(name + " Here");
        item.setOnAction(event -> {
            Picture picture = editor.canvas().picture();
            editor.place(
                    name,
                    () -> Placed.newest(adding.add(editor.toScale(), picture.floorAt(place), picture.onFloor(place))));
        });
        return item;
    }

    private void show(ContextMenuEvent event) {
        PlanCanvas canvas = editor.canvas();
        Pointer pointer = new Pointer(canvas.picture(), canvas.frame(), event.getX(), event.getY(), false, 1);
        Selection hit = event.isKeyboardTrigger() ? editor.selection() : SelectTool.under(pointer);
        if (!editor.selection().containsAll(hit)) {
            editor.select(hit);
        }
        place = editor.grid().snap(pointer.position());
        ContextMenu onSomething = hit.rooms().isEmpty() ? onCorridor : onRoom;
        hide();
        (hit.isEmpty() ? onNothing : onSomething).show(canvas, event.getScreenX(), event.getScreenY());
    }

    private void hide() {
        List.of(onRoom, onCorridor, onNothing).forEach(ContextMenu::hide);
    }
}
