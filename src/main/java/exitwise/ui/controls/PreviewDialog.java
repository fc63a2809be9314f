package exitwise.ui.controls;

import java.net.URL;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;

/** Makes a large dialog with choices on the left, and what they give on the right. */
public final class PreviewDialog {
    private PreviewDialog() {}

    /** Returns the dialog with no buttons yet. The stylesheet is its own, and sets the width of its choices. */
    public static Dialog<ButtonType> of(String title, Node choices, Node preview, @Nullable URL stylesheet) {
        BorderPane content = Labels.styled(new BorderPane(preview), "preview-content");
        content.setLeft(Labels.styled(choices, "preview-choices"));
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle(title);
        dialog.setResizable(true);
        Labels.styled(dialog.getDialogPane(), "wide", "preview-dialog");
        dialog.getDialogPane()
                .getStylesheets()
                .add(Objects.requireNonNull(stylesheet).toExternalForm());
        dialog.getDialogPane().setContent(content);
        return dialog;
    }
}
