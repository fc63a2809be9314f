package exitwise.ui.editing.commands;

import exitwise.drawing.map.Picture;
import exitwise.edit.Document;
import exitwise.edit.FloorEdits;
import exitwise.model.Building;
import exitwise.ui.shell.Command;
import exitwise.ui.shell.Commands;
import exitwise.ui.state.Workspace;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.kordamp.ikonli.feather.Feather;

/** Undo and Redo, which name their step and show the floor that it changes. */
final class HistoryCommands {
    private final Workspace workspace;

    HistoryCommands(Workspace workspace, Commands commands) {
        this.workspace = workspace;
        Document document = workspace.document();
        BooleanProperty noUndo = new SimpleBooleanProperty(true);
        BooleanProperty noRedo = new SimpleBooleanProperty(true);
        Command undo = commands.add("undo", "Undo", "Take back the last change", () -> travel(document::undo))
                .icon(Feather.CORNER_UP_LEFT)
                .shortcut("Shortcut+Z")
                .disabledWhen(noUndo);
        Command redo = commands.add("redo", "Redo", "Make the change again", () -> travel(document::redo))
                .icon(Feather.CORNER_UP_RIGHT)
                .shortcut("Shortcut+Y")
                .disabledWhen(noRedo);
        document.addListener(change -> {
            noUndo.set(document.undoName().isEmpty());
            noRedo.set(document.redoName().isEmpty());
            undo.text().set(("Undo " + document.undoName().orElse("")).strip());
            redo.text().set(("Redo " + document.redoName().orElse("")).strip());
        });
    }

    private void travel(Runnable step) {
        Building before = workspace.building();
        step.run();
        int shown = workspace.floor().get();
        if (shown != Picture.ALL_FLOORS && workspace.building().floors().size() > 1) {
            List<Integer> changed = FloorEdits.changed(before, workspace.building());
            if (!changed.isEmpty() && !changed.contains(shown)) {
                workspace.floor().set(changed.get(0));
            }
        }
    }
}
