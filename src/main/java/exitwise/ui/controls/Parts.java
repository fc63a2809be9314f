package exitwise.ui.controls;

import atlantafx.base.theme.Styles;
import exitwise.model.Cost;
import exitwise.text.Numbers;
import exitwise.text.Units;
import exitwise.ui.state.Plans;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;

/** Makes plain controls, the same way in every tab. */
public final class Parts {
    private Parts() {}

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
