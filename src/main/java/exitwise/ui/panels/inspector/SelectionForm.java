package exitwise.ui.panels.inspector;

import exitwise.edit.Selection;
import exitwise.model.Building;
import exitwise.text.Units;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.ValueField;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** The fields for the selected rooms or for the selected corridors, which edit one item or many at once. */
abstract class SelectionForm extends VBox {
    final Workspace workspace;

    /** The selection that the fields show. Typing still goes to it when a click has already selected another. */
    Selection shown = Selection.NONE;

    SelectionForm(Workspace workspace) {
        this.workspace = workspace;
        getStyleClass().add("form");
    }

    /** Shows the present selection's values, and hides the form if it has nothing for it. */
    final void update() {
        boolean other = !shown.equals(workspace.selection().get());
        shown = workspace.selection().get();
        Labels.present(this, fill(workspace.building(), other));
    }

    /**
     * Fills the fields, and tells whether anything of this form's kind is selected.
     *
     * @param afresh whether text that is being typed, or was refused, must go
     */
    abstract boolean fill(Building building, boolean afresh);

    final Units units() {
        return workspace.units().get();
    }

    final void edit(String step, UnaryOperator<Building> edit) {
        workspace.document().apply(step, edit);
    }

    /** Shows a shared value. Where it is empty text, the value that holds in its place shows faintly. */
    static void show(ValueField field, Optional<String> value, String usual, boolean afresh) {
        field.setPromptText(value.isEmpty() ? "Mixed" : usual);
        if (afresh) {
            field.reset(value.orElse(""));
        } else {
            field.show(value.orElse(""));
        }
    }

    static void show(CheckBox box, Optional<Boolean> value) {
        box.setIndeterminate(value.isEmpty());
        box.setSelected(value.orElse(false));
    }

    static CheckBox checkBox(String id, String text, String help) {
        CheckBox box = new CheckBox(text);
        box.setId(id);
        box.setTooltip(new Tooltip(help));
        box.setAccessibleHelp(help);
        return box;
    }

    /** Returns the value that all the items share, if there is one. */
    static <T, V> Optional<V> common(List<T> items, Function<T, V> value) {
        return items.stream()
                .findFirst()
                .map(value)
                .filter(first -> items.stream().map(value).allMatch(first::equals));
    }
}
