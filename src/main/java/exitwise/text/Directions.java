package exitwise.text;

import static exitwise.model.Routes.NONE;

import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Each room's way out in a sentence, by the places that a person would know: rooms, and junctions with labels. A
 * junction without a label is known by the room that opens onto it.
 */
public final class Directions {
    private static final int MOST_NAMED = 6;

    private final Routes routes;
    private final Units units;

    /** The place that each vertex is known by: itself, a dead end beside it, or none. */
    private final int[] knownBy;

    /** The first vertex that is known by something, after each vertex on its way out and short of the exit. */
    private final int[] ahead;

    private final int[] countAhead;

    public Directions(Routes routes, Units units) {
        this.routes = routes;
        this.units = units;
        int n = routes.building().rooms().size();
        int[] outward = routes.outward();
        knownBy = new int[n];
        Arrays.setAll(knownBy, v -> hasName(v) ? v : NONE);
        boolean[] passedThrough = new boolean[n];
        Arrays.stream(outward)
                .map(routes::next)
                .filter(next -> next != NONE)
                .forEach(next -> passedThrough[next] = true);
        for (int v : outward) {
            int next = routes.next(v);
            if (next != NONE && knownBy[next] == NONE && !passedThrough[v] && hasName(v)) {
                knownBy[next] = v;
            }
        }
        ahead = new int[n];
        countAhead = new int[n];
        for (int v : outward) {
            int next = routes.next(v);
            if (next == NONE || routes.corridor(next) == NONE) {
                ahead[v] = NONE;
            } else {
                ahead[v] = knownBy[next] == NONE ? ahead[next] : next;
                countAhead[v] = countAhead[next] + (knownBy[next] == NONE ? 0 : 1);
            }
        }
    }

    /** Returns "Go past Lab and through Hall to exit A, at Main door." */
    public String from(int room) {
        int zone = routes.zone(room);
        String exit = "exit " + PlanText.letter(zone);
        if (routes.corridor(room) == NONE) {
            return "Leave by " + exit + ", which is here.";
        }
        // The junction at a room's own door is no help to someone who stands in it.
        int next = routes.next(room);
        int start = next != NONE && knownBy[next] != next ? next : room;
        List<String> steps = new ArrayList<>();
        String last = "";
        for (int v = ahead[start]; v != NONE && steps.size() < MOST_NAMED; v = ahead[v]) {
            String how = knownBy[v] == v ? "through " : "past ";
            steps.add((how.equals(last) ? "" : how) + vertex(knownBy[v]).name());
            last = how;
        }
        if (countAhead[start] > steps.size()) {
            steps.add(Numbers.count(countAhead[start] - steps.size(), "more place"));
        }
        Place place = routes.sinks().get(zone).place();
        return "Go " + (steps.isEmpty() ? "" : PlanText.list(steps, steps.size()) + " ") + "to " + exit
                + (place instanceof Place.OnEdge ? ", " : ", at ") + PlanText.place(routes.building(), place, units)
                + ".";
    }

    private boolean hasName(int v) {
        return !vertex(v).isJunction() || !vertex(v).label().isBlank();
    }

    private Room vertex(int v) {
        return routes.building().rooms().get(v);
    }
}
