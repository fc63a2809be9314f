package exitwise.ui.ifc;

import exitwise.io.read.ifc.step.ReadProgress;
import exitwise.ui.controls.Labels;
import exitwise.ui.state.Dialogs;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;

/** Shows how far the reading of a model has come, with Cancel. */
final class ReadingDialog implements ReadProgress {
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final ProgressBar bar = new ProgressBar(0);
    private final Label stageLabel = Labels.line("Reading the file", "muted");

    // Touched by the reading thread alone.
    private double shown;

    ReadingDialog(String fileName, Dialogs dialogs, Runnable cancel) {
        bar.setId("ifc-progress");
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setMinHeight(ProgressBar.USE_PREF_SIZE);
        bar.setAccessibleText("How much of the model has been read");
        dialog.setHeaderText("Opening " + fileName);
        dialog.getDialogPane().setContent(Labels.styled(new VBox(bar, stageLabel), "dialog-form"));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        dialog.setOnHidden(event -> cancel.run());
        dialogs.prepare(dialog);
        dialog.show();
    }

    @Override
    public void reached(String stage, double share) {
        if (share >= shown + 0.01 || share >= 0.6) {
            shown = share;
            Platform.runLater(() -> {
                bar.setProgress(share);
                stageLabel.setText(stage);
            });
        }
    }

    void close() {
        dialog.setOnHidden(null);
        dialog.close();
    }
}
