package exitwise.ui.panels.tables;

import exitwise.ui.controls.Labels;
import exitwise.ui.editing.Editor;
import exitwise.ui.shell.Commands;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;

/** The Rooms and Corridors tabs. */
public final class Tables {
    private Tables() {}

    public static List<Tab> tabs(Editor editor, Commands commands) {
        return List.of(
                tab("Rooms", editor, commands, new RoomListing(editor), "name, min and max"),
                tab("Corridors", editor, commands, new CorridorListing(editor.workspace()), "from, to and length"));
    }

    /** Returns "Length (m)", or "Speed (m/s)" with a suffix, in the unit on show. */
    static ObservableValue<String> withUnit(Workspace workspace, String title, String suffix) {
        return workspace
                .units()
                .map(units -> units.physical() ? title + " (" + units.lengthSymbol() + suffix + ")" : title);
    }

    private static <T> Tab tab(String title, Editor editor, Commands commands, ItemTable.Kind<T> kind, String pasted) {
        Tab tab = new Tab(title);
        tab.setTooltip(new Tooltip(
                "Double-click a cell to edit it, or paste rows of " + pasted + ". Right-click for more columns."));
        // A table is slow to make, and many users never open one.
        tab.setOnSelectionChanged(event -> {
            if (tab.getContent() == null && tab.isSelected()) {
                ItemTable<T> table = new ItemTable<>(editor, commands, kind, tab.selectedProperty());
                table.setId(title.toLowerCase(Locale.ROOT));
                table.setAccessibleText(title);
                table.setPlaceholder(Labels.line(
                        "Draw on the canvas, or click here and paste rows of " + pasted + " from a spreadsheet.",
                        "muted"));
                table.setOnMousePressed(press -> table.requestFocus());
                tab.setContent(table);
            }
        });
        return tab;
    }
}
