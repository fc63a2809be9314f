package exitwise.text;

import exitwise.model.Building;
import exitwise.model.Cost;
import exitwise.model.EmptyRooms;
import exitwise.model.ExitRule;
import exitwise.model.Goal;
import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.RoutedPlan;
import exitwise.model.Sink;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A plan in plain words. Headlines have no full stop; notes are whole sentences. */
public final class PlanText {
    private static final int LETTERS = 26;

    private PlanText() {}

    /** Returns the letter of the sink with this index in its plan: A to Z, then AA, AB and so on. */
    public static String letter(int zone) {
        String last = String.valueOf((char) ('A' + zone % LETTERS));
        return zone < LETTERS ? last : letter(zone / LETTERS - 1) + last;
    }

    /** Returns the building's name, or a stand-in if it has none. */
    public static String title(Building building) {
        return building.name().isBlank() ? "Evacuation plan" : building.name();
    }

    /** Returns "Hall" or "4.5 m from Lab toward Hall". */
    public static String place(Building building, Place place, Units units) {
        if (place instanceof Place.OnEdge on) {
            return units.length(on.offset()) + " from "
                    + building.room(on.from()).name() + " toward "
                    + building.room(on.to()).name();
        }
        return building.room(((Place.OnVertex) place).id()).name();
    }

    /** Returns the {@link #place}, and says so if it is a door that is already there: "Hall (existing)". */
    public static String exit(Building building, Place place, Units units) {
        boolean existing =
                place instanceof Place.OnVertex on && building.room(on.id()).exit() == ExitRule.EXISTING;
        return place(building, place, units) + (existing ? " (existing)" : "");
    }

    /** Returns "Full building out in 1 min 20 s". */
    public static String timeHeadline(RoutedPlan plan, Units units) {
        return plan.building().settings().cost() == Cost.CENTER
                ? "Largest weighted walk in a full building: " + units.cost(plan.timeAtMax())
                : "Full building out in " + units.cost(plan.timeAtMax());
    }

    /** Returns "Never more than 35.6 s behind the best plan in hindsight". */
    public static String regretHeadline(RoutedPlan plan, Units units) {
        return plan.maxRegret() == 0
                ? "Never behind the best plan in hindsight"
                : "Never more than " + units.cost(plan.maxRegret()) + " behind the best plan in hindsight";
    }

    /** Says in a sentence or two what is proven of the plan. */
    public static String standing(RoutedPlan plan, Units units) {
        if (plan.optimal()) {
            String rivals = "Optimal: no plan with "
                    + Numbers.count(plan.building().settings().k(), "exit");
            return plan.goal() == Goal.REGRET
                    ? rivals + " has a smaller worst-case regret."
                    : rivals + " does better " + occupancy(plan.goal()) + ".";
        }
        if (plan.finished() && plan.goal() != Goal.REGRET) {
            return "Not optimal: another plan does better " + occupancy(plan.goal()) + ".";
        }
        String bound = units.cost(plan.lowerBound());
        if (plan.finished()) {
            return plan.lowerBound() == 0
                    ? "Not optimal: the best plan is never behind."
                    : "Not optimal: the best plan is never more than " + bound + " behind.";
        }
        return "Unproven: solving stopped early."
                + (plan.lowerBound() == 0 ? "" : " Every plan can fall at least " + bound + " behind.");
    }

    private static String occupancy(Goal goal) {
        return goal == Goal.MAX ? "in a full building" : "with every room at its minimum";
    }

    /** Says how empty rooms were counted, if the building has any that may be empty. */
    public static Optional<String> emptyRoomsNote(Building building) {
        long count = building.rooms().stream().filter(Room::mayBeEmpty).count();
        if (count == 0) {
            return Optional.empty();
        }
        String reading = building.settings().emptyRooms() == EmptyRooms.CHECKED
                ? "An empty room is still checked: someone walks out from it, as a warden would."
                : "An empty room is skipped: nobody walks out from it.";
        return Optional.of(Numbers.count(count, "room") + " may be empty. " + reading);
    }

    /** Warns of exits that lie inside occupied rooms, which makes a plan look better than it is. */
    public static Optional<String> occupiedExitsNote(RoutedPlan plan) {
        List<String> letters = new ArrayList<>();
        List<Sink> sinks = plan.sinks();
        for (int zone = 0; zone < sinks.size(); zone++) {
            if (sinks.get(zone).place() instanceof Place.OnVertex on
                    && !plan.building().room(on.id()).isJunction()) {
                letters.add(letter(zone));
            }
        }
        if (letters.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                letters.size() == 1
                        ? "Exit " + letters.get(0) + " is inside an occupied room, whose people count as out at once."
                        : "Exits " + list(letters, 8)
                                + " are inside occupied rooms, whose people count as out at once.");
    }

    /** Returns "A, B and C" or, past {@code most} names, "A, B and 7 more". */
    public static String list(List<String> names, int most) {
        if (names.size() <= 1) {
            return String.join("", names);
        }
        int shown = Math.min(most, names.size() - 1);
        String last = names.size() > most ? names.size() - most + " more" : names.get(shown);
        return String.join(", ", names.subList(0, shown)) + " and " + last;
    }
}
