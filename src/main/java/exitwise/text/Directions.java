package exitwise.text;

import static exitwise.model.tree.Routes.NONE;

import exitwise.model.Place;
import exitwise.model.Vertex;
import exitwise.model.tree.Routes;
import java.util.ArrayList;
import java.util.List;

/** Each room's way out in a sentence, by the places that a person would know: rooms, and junctions with labels. */
public final class Directions {
    private static final int MOST_NAMED = 6;

    private final Routes routes;
    private final Units units;

    /** The first known place after each vertex on its way out, short of the exit. */
    private final int[] landmark;

    private final int[] landmarksAhead;

    public Directions(Routes routes, Units units) {
        this.routes = routes;
        this.units = units;
        landmark = new int[routes.network().vertices().size()];
        landmarksAhead = new int[landmark.length];
        for (int v : routes.outward()) {
            int next = routes.next(v);
            if (next == NONE || routes.edge(next) == NONE) {
                landmark[v] = NONE;
            } else {
                boolean known = !vertex(next).isJunction() || !vertex(next).label().isBlank();
                landmark[v] = known ? next : landmark[next];
                landmarksAhead[v] = landmarksAhead[next] + (known ? 1 : 0);
            }
        }
    }

    /** Returns "By way of Hall and Stair to exit A, at Main door." */
    public String from(int vertex) {
        int zone = routes.zone(vertex);
        String exit = "exit " + PlanText.letter(zone);
        if (routes.edge(vertex) == NONE) {
            return "Leave by " + exit + ", which is here.";
        }
        List<String> names = new ArrayList<>();
        for (int v = landmark[vertex]; v != NONE && names.size() < MOST_NAMED; v = landmark[v]) {
            names.add(vertex(v).name());
        }
        if (landmarksAhead[vertex] > names.size()) {
            names.add(Numbers.count(landmarksAhead[vertex] - names.size(), "more place"));
        }
        Place place = routes.sinks().get(zone).place();
        return (names.isEmpty() ? "Follow the arrows" : "By way of " + PlanText.list(names, names.size()))
                + " to " + exit + (place instanceof Place.OnEdge ? ", " : ", at ")
                + PlanText.place(routes.network(), place, units) + ".";
    }

    private Vertex vertex(int v) {
        return routes.network().vertices().get(v);
    }
}
