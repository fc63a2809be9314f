package exitwise.ui.controls;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Rows of a caption and its controls. The reason why a field was refused appears beneath its row. */
public final class Form extends VBox {
    public Form() {
        getStyleClass().add("form");
    }

    public Form row(String caption, Region... controls) {
        Label label = new Label(caption);
        label.getStyleClass().addAll("caption", "muted");
        label.setLabelFor(controls[0]);
        HBox row = new HBox(label);
        row.getStyleClass().add("form-row");
        getChildren().add(row);
        for (Region control : controls) {
            row.getChildren().add(control);
            if (control instanceof Label) {
                control.setMinWidth(USE_PREF_SIZE);
            } else {
                control.setMinWidth(0);
                control.setPrefWidth(1);
                control.setMaxWidth(Double.MAX_VALUE);
                HBox.setHgrow(control, Priority.ALWAYS);
            }
            if (control instanceof ValueField field) {
                Label reason = Labels.paragraph("", "reason");
                reason.textProperty().bind(field.error());
                getChildren().add(Labels.hiddenWhenEmpty(reason));
            }
        }
        return this;
    }

    /** Adds something as wide as the form. */
    public Form add(Node node) {
        getChildren().add(node);
        return this;
    }
}
