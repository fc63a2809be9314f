package exitwise.ui.panels;

import exitwise.model.Building;
import exitwise.model.ExitRule;
import exitwise.model.Place;
import exitwise.model.RoutedPlan;
import exitwise.text.Numbers;
import exitwise.text.PlanText;
import exitwise.text.Units;
import java.util.List;
import java.util.stream.IntStream;

/** The window's words for the model's choices, and its advice on them. */
final class Wording {
    private static final int CORRIDORS_OF_A_CROSSING = 3;
    private static final int MOST_LETTERS = 8;

    private Wording() {}

    static String of(ExitRule rule) {
        return switch (rule) {
            case ALLOWED -> "Allowed";
            case FORBIDDEN -> "Forbidden";
            case EXISTING -> "Existing door";
        };
    }

    /**
     * Warns of new exits where three or more corridors meet, which may be upstairs or far from any outer wall. Someone
     * who has ruled out a junction has already thought about that, and gets an empty text.
     */
    static String exitsAtCrossings(RoutedPlan plan) {
        Building building = plan.building();
        if (building.rooms().stream().anyMatch(place -> place.isJunction() && place.exit() == ExitRule.FORBIDDEN)) {
            return "";
        }
        int[] corridors = new int[building.rooms().size()];
        for (int e = 0; e < building.corridors().size(); e++) {
            corridors[building.fromIndex(e)]++;
            corridors[building.toIndex(e)]++;
        }
        List<String> letters = IntStream.range(0, plan.sinks().size())
                .filter(zone -> plan.sinks().get(zone).place() instanceof Place.OnVertex on
                        && building.room(on.id()).isJunction()
                        && building.room(on.id()).exit() == ExitRule.ALLOWED
                        && corridors[building.indexOf(on.id())] >= CORRIDORS_OF_A_CROSSING)
                .mapToObj(PlanText::letter)
                .toList();
        if (letters.isEmpty()) {
            return "";
        }
        String fact = letters.size() == 1
                ? "Exit " + letters.get(0) + " is where corridors meet, and empties"
                : "Exits " + PlanText.list(letters, MOST_LETTERS) + " are where corridors meet, and empty";
        return fact + " them all at once. If no door can go there, select the places where one can, and allow new exits"
                + " at that selection.";
    }

    /** Returns a length as a field shows it: in full in metres, and without the conversion's noise in feet. */
    static String length(double length, Units units) {
        double shown = units.shownLength(length);
        return shown == length ? Numbers.exact(length) : Numbers.rounded(shown, 2);
    }
}
