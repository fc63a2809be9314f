package exitwise.ui.explain;

import exitwise.drawing.playback.Spotlight;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.Parts;
import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Tells of a holdup, with a link that shows it on the canvas. */
final class HoldupSection extends VBox {
    private final VBox paragraphs = Labels.styled(new VBox(), "stack");
    private final Hyperlink link = new Hyperlink("Show on the plan");
    private @Nullable Holdup shown;

    HoldupSection(String id, String heading, Consumer<Spotlight> light) {
        setId(id);
        getStyleClass().add("stack");
        link.setId("show-" + id);
        Parts.describe(link, "Picks out these rooms, and marks what holds them up in red");
        link.setOnAction(event -> {
            if (shown != null) {
                light.accept(shown.spotlight());
            }
        });
        getChildren().addAll(Labels.line(heading, "heading"), paragraphs, link);
    }

    /** Shows a holdup, or hides the section if there is none. */
    void show(@Nullable Holdup holdup) {
        shown = holdup;
        Labels.present(this, holdup != null);
        if (holdup != null) {
            paragraphs
                    .getChildren()
                    .setAll(holdup.paragraphs().stream()
                            .map(text -> Labels.paragraph(text))
                            .toList());
            Labels.present(link, !holdup.spotlight().rooms().isEmpty());
        }
    }
}
