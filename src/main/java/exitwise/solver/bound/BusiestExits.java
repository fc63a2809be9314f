package exitwise.solver.bound;

import exitwise.model.ExitRule;
import exitwise.model.FlowBound;
import exitwise.model.graph.PlaceHeap;
import exitwise.model.graph.WalkGraph;
import exitwise.solver.core.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bound by counting, for when there are too many choices of exits to try. By a time, an exit takes at most its own
 * place's people and a full stream from each corridor into it, so the k that could take most must take everyone.
 * It bisects the time, at O(n log n) a step.
 */
final class BusiestExits {
    private static final int BISECTIONS = 30;

    /** A place for an exit, with its own people and the arcs into it. One inside a corridor has no place. */
    private record ExitSite(List<Integer> places, double people, List<Integer> arcs, double rate) {}

    private final WalkGraph graph;
    private final List<ExitSite> existing = new ArrayList<>();
    private final List<ExitSite> possible = new ArrayList<>();

    private BusiestExits(WalkGraph graph, double[] people) {
        this.graph = graph;
        for (int v = 0; v < graph.size(); v++) {
            if (graph.rule(v) != ExitRule.FORBIDDEN) {
                ExitSite site = site(List.of(v), people[v], graph.entering(v));
                (graph.rule(v) == ExitRule.EXISTING ? existing : possible).add(site);
            }
        }
        for (int arc = 0; arc < graph.arcs(); arc += 2) {
            if (graph.mayHoldExit(arc)) {
                possible.add(site(List.of(), 0, arc, WalkGraph.reverse(arc)));
            }
        }
    }

    /** Returns this bound, or the known one if that is higher. */
    static FlowBound orHigher(FlowBound known, WalkGraph graph, double[] people, Budget budget) {
        BusiestExits exits = new BusiestExits(graph, people);
        int[] rooms =
                IntStream.range(0, people.length).filter(v -> people[v] > 0).toArray();
        double everyone = Arrays.stream(people).sum() * (1 - 1e-12);
        double start = Arrays.stream(rooms).mapToDouble(graph::delay).min().orElse(0);
        if (taken(exits.busiest(0), 0) >= everyone) {
            return known;
        }
        double tooSoon = 0;
        double enough = 1;
        for (int step = 0; step < BISECTIONS && taken(exits.busiest(enough), enough) < everyone; step++) {
            budget.poll();
            enough *= 2;
        }
        for (int step = 0; step < BISECTIONS; step++) {
            budget.poll();
            double middle = (tooSoon + enough) / 2;
            boolean allOut = taken(exits.busiest(middle), middle) >= everyone;
            enough = allOut ? middle : enough;
            tooSoon = allOut ? tooSoon : middle;
        }
        return start + tooSoon <= known.time()
                ? known
                : explained(start + tooSoon, exits.busiest(tooSoon), rooms, people);
    }

    private static FlowBound explained(double time, List<ExitSite> sites, int[] rooms, double[] people) {
        List<Integer> places =
                sites.stream().flatMap(site -> site.places.stream()).sorted().toList();
        List<Integer> others = Arrays.stream(rooms)
                .filter(v -> Collections.binarySearch(places, v) < 0)
                .boxed()
                .toList();
        return new FlowBound(
                time,
                others,
                others.stream().mapToDouble(v -> people[v]).sum(),
                sites.stream()
                        .flatMap(site -> site.arcs.stream())
                        .map(arc -> arc / 2)
                        .distinct()
                        .sorted()
                        .toList(),
                sites.stream().mapToDouble(ExitSite::rate).sum(),
                places);
    }

    private ExitSite site(List<Integer> places, double people, int... arcs) {
        return new ExitSite(
                places,
                people,
                Arrays.stream(arcs).boxed().toList(),
                Arrays.stream(arcs).mapToDouble(graph::capacity).sum());
    }

    private List<ExitSite> busiest(double seconds) {
        int[] order = PlaceHeap.sorted(
                IntStream.range(0, possible.size()).toArray(),
                i -> -(possible.get(i).people + possible.get(i).rate * seconds));
        List<ExitSite> sites = new ArrayList<>(existing);
        Arrays.stream(order, 0, graph.newExits()).mapToObj(possible::get).forEach(sites::add);
        return sites;
    }

    private static double taken(List<ExitSite> sites, double seconds) {
        return sites.stream()
                .mapToDouble(site -> site.people + site.rate * seconds)
                .sum();
    }
}
