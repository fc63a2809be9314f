package exitwise.ui.export;

import exitwise.io.write.Paper;
import exitwise.model.WallText;
import exitwise.text.Numbers;
import exitwise.ui.controls.ChoiceField;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.PreviewDialog;
import exitwise.ui.state.Dialogs;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;

/** Asks which sheets to print, on what paper and with which lines, beside a preview. */
final class WallPlanDialog {
    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType APPLY = new ButtonType("Apply and Close", ButtonBar.ButtonData.APPLY);

    private WallPlanDialog() {}

    /** Shows the dialog and returns. Unless it is cancelled, {@code accepted} is told whether to export. */
    static void show(WallPlanDraft draft, Dialogs dialogs, Consumer<Boolean> accepted) {
        Dialog<ButtonType> dialog = PreviewDialog.of(
                "Wall Plans",
                Labels.scrolling(choices(draft)),
                new WallPlanPreview(draft),
                WallPlanDialog.class.getResource("wall-plans.css"));
        DialogPane pane = dialog.getDialogPane();
        pane.getButtonTypes().addAll(EXPORT, APPLY, ButtonType.CANCEL);
        pane.lookupButton(EXPORT)
                .disableProperty()
                .bind(draft.preview.map(preview -> !preview.problem().isEmpty()));
        dialog.setOnHidden(event -> {
            draft.close();
            if (EXPORT.equals(dialog.getResult()) || APPLY.equals(dialog.getResult())) {
                accepted.accept(EXPORT.equals(dialog.getResult()));
            }
        });
        dialogs.prepare(dialog);
        dialog.show();
    }

    private static Node choices(WallPlanDraft draft) {
        RadioButton selected = new RadioButton(
                draft.selected.isEmpty() ? "Selected places" : Numbers.count(draft.selected.size(), "selected place"));
        selected.setId("wall-selected");
        selected.setDisable(draft.selected.isEmpty());
        RadioButton all = new RadioButton("All rooms (" + Numbers.count(draft.rooms.size(), "sheet") + ")");
        all.setId("wall-all");
        new ToggleGroup().getToggles().addAll(selected, all);
        selected.setSelected(!draft.allRooms.get());
        all.selectedProperty().bindBidirectional(draft.allRooms);
        ChoiceField<Paper> paper = new ChoiceField<>(
                "wall-paper",
                "ISO 23601 asks for A3. Print at 100%, so that the scale holds.",
                List.of(Paper.A3, Paper.A4, Paper.LETTER),
                size -> size.onItsSide().name(),
                draft.paper::set);
        paper.show(draft.paper.get());

        WallText text = draft.owners.get();
        TextField assembly = new TextField(text.assemblyPoint());
        TextField number = new TextField(text.emergencyNumber());
        TextArea instructions = new TextArea(text.instructions());
        instructions.setWrapText(true);
        instructions.setPrefRowCount(7);
        instructions.setPromptText("A line for each step");
        Runnable write = () -> draft.write(assembly.getText(), number.getText(), instructions.getText());
        List.of(assembly, number, instructions)
                .forEach(field -> field.textProperty().subscribe((before, now) -> write.run()));
        String standing = draft.building.keptPlan() == null
                ? "This plan is not kept, so a later edit may change its routes. Choose Plan > Keep This Plan before the sheets go up."
                : "The sheets show the kept plan.";
        return Labels.styled(
                new VBox(
                        selected,
                        all,
                        captioned("Paper", "wall-paper", paper),
                        captioned("Assembly point", "wall-assembly", assembly),
                        captioned("Emergency number", "wall-number", number),
                        captioned("Instructions", "wall-instructions", instructions),
                        Labels.paragraph(standing, "note", "muted")),
                "panel");
    }

    private static Node captioned(String caption, String id, Control control) {
        control.setId(id);
        control.setMaxWidth(Double.MAX_VALUE);
        Label label = Labels.line(caption, "muted");
        label.setLabelFor(control);
        return Labels.styled(new VBox(label, control), "wall-field");
    }
}
