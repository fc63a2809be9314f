package exitwise.text;

import exitwise.model.Building;
import exitwise.model.Cost;
import exitwise.model.Settings;
import exitwise.model.SinkMode;
import java.util.ArrayList;
import java.util.List;

/** What the model takes for granted, with one building's own figures. */
public final class Assumptions {
    public static final String CAVEAT = "This plan is a design aid and not proof of meeting a fire or building code."
            + " Have a qualified person check it before anyone relies on it.";

    private Assumptions() {}

    /** Returns a sentence or two for each assumption. */
    public static List<String> of(Building building, Units units) {
        Settings settings = building.settings();
        Double speed = settings.speed();
        String flow = Numbers.people(settings.capacity(), settings.capacity())
                + (speed == null ? " in each unit of time" : " a second");
        List<String> items = new ArrayList<>();
        items.add(
                settings.cost() == Cost.CENTER
                        ? "Nobody queues. A plan costs the most that any room's people times its walking time comes to"
                                + " (weighted k-center), so the figures are not evacuation times."
                        : "Every corridor has one capacity, " + flow + ". People queue where more arrive.");
        items.add("The building is a tree, with one way between any two places, and no way is blocked. Everyone in a"
                + " room takes the same way out.");
        items.add(
                speed == null
                        ? "Everyone moves at one constant speed. Lengths are travel times, so no figure has a unit."
                        : "Everyone walks at one constant speed, " + units.length(speed)
                                + " a second, on stairs and in crowds too.");
        items.add("There is no delay before people move: everyone sets off at the alarm.");
        items.add("Each room may hold any number within its range, whatever the others hold.");
        items.add((settings.sinks() == SinkMode.ANYWHERE
                        ? "An exit may be at a room, at a junction or along a corridor"
                        : "An exit may be at a room or at a junction")
                + ", unless it is forbidden there. Whoever reaches it is out.");
        PlanText.emptyRoomsNote(building).ifPresent(items::add);
        return items;
    }
}
