package exitwise.ui;

import exitwise.ui.controls.ValueField;
import exitwise.ui.editing.Editor;
import exitwise.ui.shell.Commands;
import exitwise.ui.state.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;

/** What the window as a whole responds to: its keys, dropped files, and changes to its title. */
final class WindowEvents {
    /** Keys that people try, beside those that the menus show. */
    private static final Map<String, String> OTHER_KEYS = Map.of(
            "Shortcut+Shift+Z",
            "redo",
            "Shortcut+Add",
            "zoom-in",
            "Shortcut+Plus",
            "zoom-in",
            "Shortcut+Subtract",
            "zoom-out");

    private WindowEvents() {}

    static void handleKeys(Scene scene, Editor editor, Commands commands) {
        OTHER_KEYS.forEach(
                (keys, id) -> scene.getAccelerators().put(KeyCombination.valueOf(keys), commands.get(id)::run));
        // After Enter in a field, or a click on a button, the keys go back to the drawing.
        scene.addEventHandler(ActionEvent.ACTION, event -> {
            boolean typed = event.getTarget() instanceof ValueField field && !(field.getParent() instanceof TableCell);
            if (typed || (event.getTarget() instanceof ButtonBase button && button.isHover())) {
                editor.canvas().requestFocus();
            }
        });
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                if (!(event.getTarget() instanceof TextInputControl)) {
                    editor.escape();
                }
                editor.canvas().requestFocus();
            }
        });
    }

    static void takeDroppedFiles(Scene scene, Consumer<Path> open) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(!files.isEmpty());
            files.stream().findFirst().ifPresent(file -> open.accept(file.toPath()));
        });
    }

    static void keepTitle(Stage stage, Workspace workspace) {
        Runnable update = () -> stage.setTitle((workspace.document().isModified() ? "• " : "")
                + workspace.files().title() + " — Exitwise");
        workspace.document().addListener(change -> update.run());
        update.run();
    }
}
