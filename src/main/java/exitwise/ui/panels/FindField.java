package exitwise.ui.panels;

import exitwise.edit.Selection;
import exitwise.model.Building;
import exitwise.model.Room;
import exitwise.ui.editing.Editor;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.controlsfx.control.textfield.CustomTextField;
import org.controlsfx.control.textfield.TextFields;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Finds a room by any part of its name, with suggestions as it is typed. */
final class FindField extends CustomTextField {
    private static final int MOST_SUGGESTIONS = 8;

    private record Match(Room vertex) {
        @Override
        public String toString() {
            return vertex.name();
        }
    }

    private final Editor editor;

    /** Suggestions are worked out on another thread. */
    private volatile Building building;

    FindField(Editor editor) {
        this.editor = editor;
        building = editor.workspace().building();
        editor.workspace().buildingProperty().addListener((property, before, after) -> building = after);
        setId("find");
        setPromptText("Find a room");
        setAccessibleText("Find a room");
        setTooltip(new Tooltip("Type part of a name. Enter selects every room that has it."));
        setLeft(new FontIcon(Feather.SEARCH));
        AutoCompletionBinding<Match> completion = TextFields.bindAutoCompletion(
                this,
                request -> matches(request.getUserText())
                        .limit(MOST_SUGGESTIONS)
                        .map(Match::new)
                        .toList());
        completion.setDelay(0);
        // The list is first styled before it has an owner, from which it would take the colours that it asks for.
        PopupWindow popup = completion.getAutoCompletionPopup();
        sceneProperty().addListener((property, before, scene) -> {
            if (scene != null) {
                popup.getScene().getStylesheets().setAll(scene.getStylesheets());
            }
        });
        completion.setOnAutoCompleted(
                event -> show(List.of(event.getCompletion().vertex())));
        setOnAction(event -> show(matches(getText()).toList()));
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                clear();
            }
        });
    }

    private Stream<Room> matches(String typed) {
        String wanted = typed.strip().toLowerCase(Locale.ROOT);
        return building.rooms().stream()
                .filter(vertex -> !wanted.isEmpty()
                        && vertex.name().toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparingInt(vertex -> vertex.name().length()));
    }

    private void show(List<Room> found) {
        if (!found.isEmpty()) {
            editor.select(Selection.of(found, List.of()));
            editor.revealSelection();
            editor.canvas().requestFocus();
            clear();
        } else if (!getText().isBlank()) {
            editor.workspace().notices().post("No room has \"" + getText().strip() + "\" in its name.");
        }
    }
}
