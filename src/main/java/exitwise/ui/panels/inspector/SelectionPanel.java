package exitwise.ui.panels.inspector;

import exitwise.edit.Document;
import exitwise.edit.DoorEdits;
import exitwise.edit.Selection;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Room;
import exitwise.text.Numbers;
import exitwise.text.PlanText;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.Refresh;
import exitwise.ui.controls.ValueField;
import exitwise.ui.editing.Editor;
import exitwise.ui.panels.Wording;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Shows and edits the values of what is selected, one item or many at once. */
public final class SelectionPanel extends VBox implements Editor.Fields {
    private final Workspace workspace;
    private final Label title = Labels.paragraph("", "heading");
    private final Label hint =
            Labels.paragraph("Click a room or a corridor to edit it, or drag a box around several.", "muted");
    private final RoomForm roomForm;
    private final CorridorForm corridorForm;
    private final Refresh refresh;
    private final Runnable reveal;

    /** Makes the panel, which calls {@code reveal} to be brought into view when typing begins elsewhere. */
    public SelectionPanel(Editor editor, Runnable reveal) {
        this.reveal = reveal;
        workspace = editor.workspace();
        roomForm = new RoomForm(editor);
        corridorForm = new CorridorForm(workspace);
        setId("selection");
        getStyleClass().add("section");
        getChildren().addAll(title, hint, roomForm, corridorForm);
        refresh = new Refresh(this::update, workspace.selection(), workspace.buildingProperty(), workspace.units());
        workspace.document().addListener(change -> {
            if (change == Document.Change.OPENED) {
                roomForm.tuckAway();
                corridorForm.tuckAway();
            }
        });
    }

    @Override
    public void typeOver(String text) {
        bringOut();
        boolean digit = Character.isDigit(text.codePointAt(0));
        if (roomForm.isVisible() && digit) {
            roomForm.beginNumber(text);
        } else if (roomForm.isVisible()) {
            roomForm.name.beginWith(text);
        } else if (digit) {
            corridorForm.length.beginWith(text);
        }
    }

    @Override
    public void rename() {
        typeIn(() -> roomForm.name);
    }

    void typeWidth() {
        typeIn(corridorForm::width);
    }

    void typeDelay() {
        typeIn(roomForm::delay);
    }

    private void typeIn(Supplier<ValueField> chosen) {
        bringOut();
        ValueField field = chosen.get();
        field.requestFocus();
        field.selectAll();
    }

    private void bringOut() {
        reveal.run();
        refresh.flush();
    }

    private void update() {
        Selection selection = workspace.selection().get();
        title.setText(describe(selection.roomsIn(workspace.building()), selection.corridorsIn(workspace.building())));
        Labels.present(hint, selection.isEmpty());
        roomForm.update();
        corridorForm.update();
    }

    private String describe(List<Room> rooms, List<Corridor> corridors) {
        if (rooms.size() == 1 && corridors.isEmpty()) {
            Room room = rooms.get(0);
            boolean door =
                    room.isJunction() && DoorEdits.ids(workspace.building()).contains(room.id());
            return door ? "Exit door" : room.isJunction() ? "Junction" : "Room";
        } else if (rooms.isEmpty() && corridors.size() == 1) {
            Building building = workspace.building();
            Room from = building.room(corridors.get(0).from());
            Room to = building.room(corridors.get(0).to());
            if (from.name().equals(to.name()) && building.floorOf(from) != building.floorOf(to)) {
                return from.name() + ", from " + Wording.floorOf(building, from) + " to "
                        + Wording.floorOf(building, to);
            }
            return (corridors.get(0).isStair() ? "Stair" : "Corridor") + " from " + from.name() + " to " + to.name();
        }
        long junctions = rooms.stream().filter(Room::isJunction).count();
        List<String> parts = Stream.of(
                        Numbers.count(rooms.size() - junctions, "room"),
                        Numbers.count(junctions, "junction"),
                        Numbers.count(corridors.size(), "corridor"))
                .filter(part -> !part.startsWith("0"))
                .toList();
        return parts.isEmpty() ? "Selection" : PlanText.list(parts, parts.size());
    }
}
