package exitwise.edit.plan;

import static exitwise.model.Routes.NONE;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Place;
import exitwise.model.Routes;
import exitwise.model.Routing;
import exitwise.model.Sink;
import exitwise.model.graph.Adjacency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Completes some wished-for steps to a spanning forest that is rooted at given exits, by growing it outward as
 * Dijkstra's method does. A place whose wished steps lead all the way to an exit keeps them. The others join one at a
 * time, the mildest change first and then the shortest walk; with no wishes, everyone takes the nearest exit. It takes
 * O(m log m) time for m corridors.
 */
final class RouteGrower {
    /** What a step does to a place's wishes, mildest first. */
    private enum Change {
        AS_WISHED,
        WITHIN_ITS_ZONE,
        HAD_NO_ZONE,
        TO_ANOTHER_ZONE,
        AGAINST_ITS_WISH
    }

    private record Step(Change change, double time, int place, int next) {}

    private final Building building;
    private final Adjacency adjacency;
    private final List<Place> exits;
    private final int[] wishedNext;
    private final int[] wishedZone;
    private final int[] next;
    private final int[] zone;
    private final PriorityQueue<Step> frontier = new PriorityQueue<>(Comparator.comparing(Step::change)
            .thenComparingDouble(Step::time)
            .thenComparingInt(Step::place)
            .thenComparingInt(Step::next));
    private int insisting = NONE;

    RouteGrower(Building building, Adjacency adjacency, List<Place> exits) {
        this.building = building;
        this.adjacency = adjacency;
        this.exits = exits;
        wishedNext = noneForEachPlace();
        wishedZone = noneForEachPlace();
        next = noneForEachPlace();
        zone = noneForEachPlace();
    }

    /** Returns the place of an exit, or both ends of its corridor. */
    static int[] ends(Building building, Place exit) {
        return exit instanceof Place.OnEdge on
                ? new int[] {building.indexOf(on.from()), building.indexOf(on.to())}
                : new int[] {building.indexOf(((Place.OnVertex) exit).id())};
    }

    void wishStep(int place, int toward) {
        wishedNext[place] = toward;
    }

    void wishZone(int place, int wished) {
        wishedZone[place] = wished;
    }

    /** Leaves this place without a way out sooner than give it another step than the wished one. */
    void insistOn(int place) {
        insisting = place;
    }

    RouteGrower grow() {
        for (int z = 0; z < exits.size(); z++) {
            for (int end : ends(building, exits.get(z))) {
                zone[end] = z;
            }
        }
        exits.forEach(this::startFrom);
        while (!frontier.isEmpty()) {
            Step step = frontier.remove();
            if (zone[step.place] == NONE) {
                zone[step.place] = zone[step.next];
                next[step.place] = step.next;
                offerStepsTo(step.place, step.time);
            }
        }
        return this;
    }

    int next(int place) {
        return next[place];
    }

    boolean reachesAll() {
        return Arrays.stream(zone).noneMatch(z -> z == NONE);
    }

    /**
     * Returns what has grown.
     *
     * @throws BadInputException if a place has no way to these exits
     */
    Routing routing() {
        List<List<String>> blocks = new ArrayList<>();
        exits.forEach(exit -> blocks.add(new ArrayList<>()));
        Map<String, String> steps = new LinkedHashMap<>();
        for (int v = 0; v < zone.length; v++) {
            if (zone[v] == NONE) {
                throw new BadInputException(building.rooms().get(v).name()
                        + " has no way to any of this plan's exits. Join it up, or open a corridor.");
            }
            blocks.get(zone[v]).add(id(v));
            if (next[v] != NONE) {
                steps.put(id(v), id(next[v]));
            }
        }
        return new Routing(
                IntStream.range(0, exits.size())
                        .mapToObj(z -> new Sink(exits.get(z), blocks.get(z)))
                        .toList(),
                steps);
    }

    Routes routes() {
        return Routes.of(building, routing());
    }

    private void startFrom(Place exit) {
        int[] ends = ends(building, exit);
        if (exit instanceof Place.OnEdge on) {
            Corridor corridor = building.corridors().get(adjacency.edgeBetween(ends[0], ends[1]));
            offerStepsTo(ends[0], on.offset() / building.speed(corridor));
            offerStepsTo(ends[1], (corridor.length() - on.offset()) / building.speed(corridor));
        } else {
            offerStepsTo(ends[0], 0);
        }
    }

    private void offerStepsTo(int reached, double time) {
        for (int i = 0; i < adjacency.degree(reached); i++) {
            int place = adjacency.neighbour(reached, i);
            int corridor = adjacency.edge(reached, i);
            if (zone[place] == NONE
                    && Adjacency.leadsFrom(building, place, corridor)
                    && (place != insisting || wishedNext[place] == reached)) {
                double walk = building.walkingTime(building.corridors().get(corridor));
                frontier.add(new Step(change(place, reached), time + walk, place, reached));
            }
        }
    }

    private Change change(int place, int toward) {
        if (wishedNext[place] != NONE) {
            return wishedNext[place] == toward ? Change.AS_WISHED : Change.AGAINST_ITS_WISH;
        } else if (wishedZone[place] == NONE) {
            return Change.HAD_NO_ZONE;
        }
        return wishedZone[place] == zone[toward] ? Change.WITHIN_ITS_ZONE : Change.TO_ANOTHER_ZONE;
    }

    private String id(int place) {
        return building.rooms().get(place).id();
    }

    private int[] noneForEachPlace() {
        int[] values = new int[building.rooms().size()];
        Arrays.fill(values, NONE);
        return values;
    }
}
