package exitwise.ui.checks;

import atlantafx.base.theme.Styles;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.Parts;
import java.util.List;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A loss or a remedy in a list: its name, its outcome and the details, as one button whose words wrap. */
final class CaseRow extends HBox {
    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");

    private final Label name = Labels.paragraph("", "case-name");
    private final Label outcome = Labels.paragraph("", "outcome");
    private final Label verdict = Labels.hiddenWhenEmpty(Labels.paragraph("", "outcome"));
    private final Label details = Labels.hiddenWhenEmpty(Labels.paragraph("", "muted"));
    private final Button button;
    private final String help;

    CaseRow(String help, Runnable action) {
        this.help = help;
        button = Parts.row(new VBox(name, outcome, verdict, details), help, action);
        button.setMinSize(0, USE_PREF_SIZE);
        button.setPrefWidth(0);
        setHgrow(button, Priority.ALWAYS);
        // A button offers its graphic all the width that it asks for, so the words are told where to wrap.
        button.widthProperty().subscribe(width -> {
            double inside = width.doubleValue()
                    - button.getInsets().getLeft()
                    - button.getInsets().getRight();
            lines().forEach(line -> line.setPrefWidth(inside > 0 ? inside : USE_COMPUTED_SIZE));
        });
        getStyleClass().add("case-row");
        getChildren().add(button);
    }

    void setDetails(String text) {
        details.setText(text);
    }

    /** Takes a verdict of "met", "missed" or nothing. */
    void show(String newName, String newOutcome, boolean alarming, String newVerdict) {
        name.setText(newName);
        outcome.setText(newOutcome);
        outcome.pseudoClassStateChanged(Styles.STATE_DANGER, alarming);
        verdict.setText(newVerdict.isEmpty() ? "" : "Target " + newVerdict + ".");
        verdict.pseudoClassStateChanged(Styles.STATE_DANGER, newVerdict.equals("missed"));
        button.setAccessibleText(newName + ". "
                + lines().stream().skip(1).map(Label::getText).collect(Collectors.joining(" ")) + " " + help);
    }

    void mark(boolean marked) {
        button.pseudoClassStateChanged(MARKED, marked);
    }

    private List<Label> lines() {
        return List.of(name, outcome, verdict, details);
    }
}
