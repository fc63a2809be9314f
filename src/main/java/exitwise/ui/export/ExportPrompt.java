package exitwise.ui.export;

import exitwise.ui.state.Dialogs;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;

/** The one choice that a format needs. It offers the last answer first. */
final class ExportPrompt<T> {
    /** An answer, with what it is good for. */
    record Answer<T>(T value, String text, String hint) {}

    private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

    private final String heading;
    private final List<Answer<T>> answers;
    private T last;

    ExportPrompt(String heading, T usual, List<Answer<T>> answers) {
        this.heading = heading;
        this.answers = answers;
        last = usual;
    }

    /** Returns the answer, or nothing if the user cancels. */
    Optional<T> ask(Dialogs dialogs) {
        ToggleGroup group = new ToggleGroup();
        GridPane rows = new GridPane();
        rows.setHgap(24);
        rows.setVgap(12);
        rows.setPadding(new Insets(16));
        for (Answer<T> answer : answers) {
            RadioButton button = new RadioButton(answer.text());
            button.setToggleGroup(group);
            button.setSelected(answer.value().equals(last));
            button.setAccessibleHelp(answer.hint());
            Label hint = new Label(answer.hint());
            hint.getStyleClass().add("muted");
            rows.addRow(rows.getRowCount(), button, hint);
        }
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle("Export");
        dialog.setHeaderText(heading);
        dialog.getDialogPane().setContent(rows);
        dialog.getDialogPane().getButtonTypes().addAll(EXPORT, ButtonType.CANCEL);
        dialogs.prepare(dialog);
        if (dialog.showAndWait().filter(EXPORT::equals).isEmpty()) {
            return Optional.empty();
        }
        last = answers.get(group.getToggles().indexOf(group.getSelectedToggle()))
                .value();
        return Optional.of(last);
    }
}
