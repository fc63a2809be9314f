package exitwise.ui.panels;

import exitwise.model.ExitRule;
import exitwise.text.Numbers;
import exitwise.text.Units;

/** The window's words for the model's choices. */
final class Wording {

    private Wording() {}

    static String of(ExitRule rule) {
        return switch (rule) {
            case ALLOWED -> "Allowed";
            case FORBIDDEN -> "Forbidden";
            case EXISTING -> "Existing door";
        };
    }

    /** Returns a length as a field shows it: in full in metres, and without the conversion's noise in feet. */
    static String length(double length, Units units) {
        double shown = units.shownLength(length);
        return shown == length ? Numbers.exact(length) : Numbers.rounded(shown, 2);
    }
}
