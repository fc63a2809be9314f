package exitwise.ui.importing;

import exitwise.ui.controls.Labels;
import exitwise.ui.controls.PreviewDialog;
import exitwise.ui.importing.Preview.Ready;
import exitwise.ui.state.Workspace;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;

/** Previews one file, with the choices on the left and their outcome on the right. */
final class ImportDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonData.OK_DONE);
    private static final ButtonType RELOAD = new ButtonType("Read Again", ButtonData.LEFT);

    private ImportDialog() {}

    /** Shows the dialog and returns. Nothing reaches {@code done} if the user cancels. */
    static void show(ImportModel model, Workspace workspace, Consumer<Ready> done) {
        OutcomePane outcome = new OutcomePane(model, workspace);
        BorderPane previews = new BorderPane(outcome);
        previews.setTop(new TablesPane(model, workspace.settings().look().get().textScale()));
        previews.opacityProperty().bind(model.busy().map(busy -> busy ? 0.5 : 1));
        ScrollPane choices = Labels.scrolling(new ChoicesPane(model, workspace.picker()));

        Dialog<ButtonType> dialog = PreviewDialog.of(
                "Import " + model.file().getFileName(),
                choices,
                previews,
                ImportDialog.class.getResource("importing.css"));
        DialogPane pane = dialog.getDialogPane();
        pane.getButtonTypes().addAll(RELOAD, IMPORT, ButtonType.CANCEL);
        Node accept = pane.lookupButton(IMPORT);
        accept.setId("import-accept");
        model.preview()
                .subscribe(preview ->
                        accept.disableProperty().bind(model.busy().map(busy -> busy || preview.ready() == null)));
        Node reload = pane.lookupButton(RELOAD);
        Tooltip.install(reload, new Tooltip("Read the file again after correcting it, and keep the choices."));
        reload.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            model.reload();
        });
        dialog.setOnHidden(event -> {
            model.close();
            Ready chosen = outcome.chosen();
            if (IMPORT.equals(dialog.getResult()) && chosen != null) {
                done.accept(chosen);
            }
        });
        workspace.dialogs().prepare(dialog);
        dialog.show();
        Objects.requireNonNullElse(choices.lookup(".combo-box:danger"), accept).requestFocus();
    }
}
