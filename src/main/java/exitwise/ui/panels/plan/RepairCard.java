package exitwise.ui.panels.plan;

import exitwise.graph.Repair;
import exitwise.ui.canvas.FlawOverlay;
import exitwise.ui.controls.Labels;
import exitwise.ui.editing.Editor;
import exitwise.ui.panels.LinkedText;
import exitwise.ui.state.Diagnosis;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** Explains why the drawing cannot be solved yet, and offers each repair with what it would change. */
final class RepairCard extends VBox {
    private final Editor editor;
    private final FlawOverlay overlay;
    private final Label title = Labels.paragraph("", "heading");
    private final LinkedText reasons;
    private final List<Button> buttons = new ArrayList<>();
    private final List<Label> effects = new ArrayList<>();

    RepairCard(Editor editor, FlawOverlay overlay) {
        this.editor = editor;
        this.overlay = overlay;
        setId("repairs");
        getStyleClass().addAll("card", "warning");
        reasons = new LinkedText(editor);
        getChildren().addAll(title, reasons);
        editor.workspace().diagnosis().subscribe(diagnosis -> {
            Labels.present(this, diagnosis != null);
            if (diagnosis != null) {
                show(diagnosis);
            }
        });
    }

    private void show(Diagnosis diagnosis) {
        title.setText("The drawing has " + diagnosis.flaws().summary());
        reasons.show(String.join("\n", diagnosis.sentences()), diagnosis.flaws().places());
        List<Diagnosis.Remedy> remedies = diagnosis.remedies();
        while (buttons.size() < remedies.size()) {
            Button button = new Button();
            button.setTooltip(new Tooltip("The drawing shows what this would change. Undo takes it back."));
            Label effect = Labels.paragraph("", "muted");
            buttons.add(button);
            effects.add(effect);
            getChildren().addAll(button, effect);
        }
        for (int i = 0; i < buttons.size(); i++) {
            Labels.present(buttons.get(i), i < remedies.size());
            Labels.present(effects.get(i), i < remedies.size());
            if (i < remedies.size()) {
                offer(remedies.get(i), buttons.get(i));
                effects.get(i).setText(remedies.get(i).effect());
            }
        }
    }

    private void offer(Diagnosis.Remedy remedy, Button button) {
        Repair repair = remedy.repair();
        button.setText(remedy.name());
        button.setAccessibleHelp(remedy.effect());
        button.setOnMouseEntered(event -> overlay.considered().set(repair));
        button.setOnMouseExited(event -> overlay.considered().set(null));
        button.setOnKeyReleased(event -> overlay.considered().set(repair));
        // A repair worked out for an older drawing would undo the edits since.
        button.setOnAction(event ->
                editor.apply("Repair", building -> building.equals(repair.before()) ? repair.after() : building));
    }
}
