package exitwise.ui.panels;

import exitwise.ui.controls.Labels;
import exitwise.ui.shell.Command;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The tabs beneath the canvas. They take the height that they prefer, until the user drags their top edge. The first,
 * Playback, folds down to its controls.
 */
public final class BottomPane extends VBox {
    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");
    private static final double LEAST_HEIGHT = 40;
    private static final double MOST_SHARE = 0.6;

    private final TabPane tabs;
    private final Region grip = Labels.styled(new Region(), "grip");
    private final BooleanProperty charted = new SimpleBooleanProperty(true);

    /** Makes the pane, which folds by itself whenever the window becomes compact. */
    public BottomPane(TabPane tabs, ObservableBooleanValue compact) {
        this.tabs = tabs;
        grip.setCursor(Cursor.V_RESIZE);
        grip.setOnMouseDragged(event -> {
            double height = Math.min(getScene().getHeight() * MOST_SHARE, getHeight() - event.getY());
            charted.set(true);
            setPrefHeight(Math.max(LEAST_HEIGHT, height));
        });
        grip.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                setPrefHeight(USE_COMPUTED_SIZE);
            }
        });
        Tooltip.install(grip, new Tooltip("Drag to resize; double-click to restore"));
        ButtonBase fold = Command.toggle(
                        "chart",
                        "Chart and queues",
                        "Show the figures, the chart and the queues beneath the playback controls",
                        charted)
                .button();
        fold.getStyleClass().add("fold");
        StackPane.setAlignment(fold, Pos.TOP_RIGHT);
        fold.visibleProperty()
                .bind(tabs.getSelectionModel().selectedIndexProperty().isEqualTo(0));
        compact.subscribe(small -> charted.set(!small));
        charted.subscribe(open -> {
            fold.setGraphic(new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_UP));
            pseudoClassStateChanged(FOLDED, !open);
            setPrefHeight(USE_COMPUTED_SIZE);
            // A tab pane does not notice that its content has changed size.
            applyCss();
            tabs.requestLayout();
            requestLayout();
        });
        tabs.getSelectionModel().selectedIndexProperty().subscribe(this::requestLayout);
        tabs.setMinHeight(0);
        StackPane body = new StackPane(tabs, fold);
        body.setMinHeight(0);
        setVgrow(body, Priority.ALWAYS);
        getStyleClass().add("bottom-pane");
        getChildren().addAll(grip, body);
    }

    /** A tab pane is as tall as its tallest tab, which would undo the folding once a table has been opened. */
    @Override
    protected double computePrefHeight(double width) {
        Node header = tabs.lookup(".tab-header-area");
        if (charted.get() || header == null || tabs.getSelectionModel().getSelectedIndex() != 0) {
            return super.computePrefHeight(width);
        }
        return grip.minHeight(-1)
                + header.prefHeight(-1)
                + tabs.getTabs().get(0).getContent().prefHeight(width);
    }
}
