package exitwise.ui.importing;

import exitwise.ui.controls.Labels;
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
        ScrollPane choices = Labels.styled(Labels.scrolling(new ChoicesPane(model, workspace.picker())), "import-side");
        BorderPane content = Labels.styled(new BorderPane(previews), "import-content");
        content.setLeft(choices);

        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle("Import " + model.file().getFileName());
        dialog.setResizable(true);
        DialogPane pane = dialog.getDialogPane();
        pane.getStyleClass().addAll("wide", "import-dialog");
        pane.getStylesheets()
                .add(Objects.requireNonNull(ImportDialog.class.getResource("importing.css"))
                        .toExternalForm());
        pane.setContent(content);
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
