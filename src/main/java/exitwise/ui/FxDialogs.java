package exitwise.ui;

import exitwise.ui.state.Dialogs;
import exitwise.ui.state.UserSettings;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** The window's standard dialogs. */
final class FxDialogs implements Dialogs {
    private final Stage owner;
    private final UserSettings settings;
    private boolean showingFault;

    FxDialogs(Stage owner, UserSettings settings) {
        this.owner = owner;
        this.settings = settings;
    }

    @Override
    public void error(String heading, String message) {
        alert(Alert.AlertType.ERROR, heading, message, ButtonType.OK).show();
    }

    @Override
    public void unexpected(Throwable fault) {
        // A fault in painting would come again on every frame.
        if (showingFault) {
            return;
        }
        showingFault = true;
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        Alert alert = alert(
                Alert.AlertType.ERROR,
                "Something went wrong in Exitwise",
                "Your work is still here. Save it, and restart if anything looks amiss. The details will help in reporting the fault.",
                ButtonType.OK);
        alert.getDialogPane().setExpandableContent(readOnly(trace.toString(), false));
        alert.setOnHidden(event -> showingFault = false);
        alert.show();
    }

    @Override
    public void report(String heading, List<String> lines) {
        Alert alert = alert(Alert.AlertType.INFORMATION, heading, "", ButtonType.OK);
        alert.getDialogPane().setContent(readOnly(String.join("\n\n", lines), true));
        alert.show();
    }

    @Override
    public Unsaved askAboutUnsaved(String name) {
        ButtonType save = new ButtonType("Save", ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType("Don't save", ButtonBar.ButtonData.LEFT);
        ButtonType answer = alert(Alert.AlertType.WARNING, "Save the changes to " + name + "?", "They will be lost if you don't.", save, discard, ButtonType.CANCEL)
                .showAndWait()
                .orElse(ButtonType.CANCEL);
        if (answer.equals(save)) {
            return Unsaved.SAVE;
        }
        return answer.equals(discard) ? Unsaved.DISCARD : Unsaved.CANCEL;
    }

    @Override
    public void prepare(Dialog<?> dialog) {
        dialog.initOwner(owner);
        if (dialog.getTitle() == null || dialog.getTitle().isEmpty()) {
            dialog.setTitle("Exitwise");
        }
        Looks.size(dialog.getDialogPane(), settings);
    }

    private Alert alert(Alert.AlertType type, String heading, String message, ButtonType... buttons) {
        Alert alert = new Alert(type, "", buttons);
        alert.setTitle("Exitwise");
        alert.setHeaderText(heading);
        Label text = new Label(message);
        text.setWrapText(true);
        text.setMinHeight(Region.USE_PREF_SIZE);
        text.getStyleClass().add("dialog-text");
        alert.getDialogPane().setContent(text);
        prepare(alert);
        return alert;
    }

    private static TextArea readOnly(String text, boolean wrapped) {
        TextArea area = new TextArea(text);
        area.setEditable(false);
        area.setWrapText(wrapped);
        return area;
    }
}
