package exitwise.drawing;

import exitwise.model.Network;
import exitwise.model.Plan;
import exitwise.model.Sink;
import exitwise.model.tree.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A plan's zones with their colours. A zone's letter is the place of its sink in the plan, so letters stay with their
 * zones, on the screen and in every file alike, when the {@linkplain #applyTo plan itself is reordered}.
 */
public final class Zones {
    private final Routes routes;
    private final int[] slots;

    private Zones(Routes routes, int[] wishes) {
        this.routes = routes;
        slots = ZoneColouring.assign(routes, wishes);
    }

    /**
     * Colours the sinks in the order given.
     *
     * @throws exitwise.model.BadInputException if they do not fit the network
     */
    public static Zones of(Network network, List<Sink> sinks) {
        return new Zones(new Routes(network, sinks), none(sinks.size()));
    }

    /** Returns the zones of a later solve, each with the letter and colour of the zone here that it most overlaps. */
    public Zones followedBy(Network network, List<Sink> sinks) {
        int count = sinks.size();
        int[] forerunner = forerunners(sinks);
        int[] order = none(count);
        List<Integer> unlettered = new ArrayList<>();
        for (int zone = 0; zone < count; zone++) {
            if (forerunner[zone] != Routes.NONE && forerunner[zone] < count) {
                order[forerunner[zone]] = zone;
            } else {
                unlettered.add(zone);
            }
        }
        List<Sink> reordered = new ArrayList<>();
        int[] wishes = new int[count];
        int used = 0;
        for (int letter = 0; letter < count; letter++) {
            int zone = order[letter] == Routes.NONE ? unlettered.get(used++) : order[letter];
            reordered.add(sinks.get(zone));
            wishes[letter] = forerunner[zone] == Routes.NONE ? Routes.NONE : slots[forerunner[zone]];
        }
        return new Zones(new Routes(network, reordered), wishes);
    }

    /** Returns the plan that these zones were made from, with its sinks in the order of their letters. */
    public Plan applyTo(Plan plan) {
        return new Plan(
                plan.network(),
                plan.objective(),
                sinks(),
                plan.optimal(),
                plan.finished(),
                plan.maxRegret(),
                plan.lowerBound(),
                plan.timeAtMin(),
                plan.timeAtMax(),
                plan.bestTimeAtMin(),
                plan.bestTimeAtMax(),
                plan.worstCase());
    }

    public Routes routes() {
        return routes;
    }

    /** Returns the sinks in the order of their letters. */
    public List<Sink> sinks() {
        return routes.sinks();
    }

    public Colour colour(int zone, Palette palette) {
        return palette.zones().get(slots[zone]);
    }

    /** Pairs each new zone with at most one zone here, the largest overlaps first. */
    private int[] forerunners(List<Sink> sinks) {
        record Pair(int later, int earlier) {}
        Network earlier = routes.network();
        Map<Pair, Integer> overlaps = new HashMap<>();
        for (int zone = 0; zone < sinks.size(); zone++) {
            for (String id : sinks.get(zone).block()) {
                if (earlier.contains(id)) {
                    overlaps.merge(new Pair(zone, routes.zone(earlier.indexOf(id))), 1, Integer::sum);
                }
            }
        }
        List<Pair> pairs = new ArrayList<>(overlaps.keySet());
        pairs.sort(Comparator.<Pair>comparingInt(pair -> -overlaps.getOrDefault(pair, 0))
                .thenComparingInt(Pair::earlier)
                .thenComparingInt(Pair::later));
        int[] forerunner = none(sinks.size());
        boolean[] taken = new boolean[slots.length];
        for (Pair pair : pairs) {
            if (forerunner[pair.later] == Routes.NONE && !taken[pair.earlier]) {
                forerunner[pair.later] = pair.earlier;
                taken[pair.earlier] = true;
            }
        }
        return forerunner;
    }

    private static int[] none(int count) {
        int[] values = new int[count];
        Arrays.fill(values, Routes.NONE);
        return values;
    }
}
