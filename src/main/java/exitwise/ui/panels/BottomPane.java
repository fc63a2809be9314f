package exitwise.ui.panels;

import exitwise.ui.controls.Labels;
import javafx.scene.Cursor;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The tabs beneath the canvas. They take the height that they prefer, until the user drags their top edge. */
public final class BottomPane extends VBox {
    private static final double LEAST_HEIGHT = 40;
    private static final double MOST_SHARE = 0.6;

    public BottomPane(TabPane tabs) {
        Region grip = Labels.styled(new Region(), "grip");
        grip.setCursor(Cursor.V_RESIZE);
        grip.setOnMouseDragged(event -> setPrefHeight(
                Math.max(LEAST_HEIGHT, Math.min(getScene().getHeight() * MOST_SHARE, getHeight() - event.getY()))));
        grip.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                setPrefHeight(USE_COMPUTED_SIZE);
            }
        });
        Tooltip.install(grip, new Tooltip("Drag to resize; double-click to restore"));
        tabs.setMinHeight(0);
        setVgrow(tabs, Priority.ALWAYS);
        getStyleClass().add("bottom-pane");
        getChildren().addAll(grip, tabs);
    }
}
