package exitwise.ui.playback.parts;

import atlantafx.base.theme.Styles;
import exitwise.model.Cost;
import exitwise.text.Numbers;
import exitwise.text.Units;
import exitwise.ui.state.Plans;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;

/** Makes plain controls, the same way in every tab. */
public final class Parts {
    private Parts() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** Returns a label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Returns a scroll pane whose content takes its width. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Hides a node and gives up its space, or brings it back. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static void describe(Control control, String help) {
        control.setTooltip(new Tooltip(help));
        control.setAccessibleHelp(help);
    }

    /** Returns a button as wide as its list, which reads as one of the list's rows. */
    public static Button row(Node content, String help, Runnable action) {
        Button button = new Button("", content);
        button.getStyleClass().addAll(Styles.FLAT, "action-row");
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setAccessibleText(help);
        button.setTooltip(new Tooltip(help));
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Words a plan's figure for a narrow column, which has no room for weighted k-center's unit. */
    public static String figure(double value, Units units) {
        return units.settings().cost() == Cost.CENTER ? Numbers.brief(value) : units.time(value);
    }

    /** Words why there is no run to show. */
    public static String noPlan(Plans.State state) {
        return switch (state) {
            case NOTHING_DRAWN -> "Draw or open a building first.";
            case OUT_OF_DATE -> "This follows once the drawing is solved.";
            case SOLVING, READY -> "Waiting for the plan…";
            case REFUSED -> "There is no plan. The Plan tab says why.";
        };
    }
}
