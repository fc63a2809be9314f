package exitwise.solver.bound;

import exitwise.model.ExitRule;
import exitwise.model.FlowBound;
import exitwise.model.graph.WalkGraph;
import exitwise.solver.core.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bounds a scenario's time from below over every choice of exits: the least of the {@link SlowestRooms} of each choice
 * or, where there are too many choices, that with every permitted exit open or that of the {@link BusiestExits}.
 * An exit inside a corridor counts as one on each of its ends, which is no slower.
 */
public final class FlowBounds {
    private static final int MOST_CHOICES = 500;
    private static final int MOST_PLACES_IN_ALL_CHOICES = 150_000;

    private FlowBounds() {}

    public static FlowBound of(WalkGraph graph, double[] people, Budget budget) {
        Residual residual = new Residual(graph);
        List<SlowestRooms> choices = new ArrayList<>();
        for (int[] exits : choices(graph, budget)) {
            choices.add(new SlowestRooms(graph, residual, exits, people, budget));
        }
        choices.sort(Comparator.comparingDouble(SlowestRooms::time));
        SlowestRooms least = choices.get(0);
        least.raise(Double.POSITIVE_INFINITY);
        for (SlowestRooms choice : choices) {
            if (choice.time() < least.time()) {
                choice.raise(least.time());
                least = choice.time() < least.time() ? choice : least;
            }
        }
        FlowBound bound = explained(graph, residual, least, people, budget);
        boolean openedAll = choices.size() == 1 && least.exits().length > graph.exitCount();
        return openedAll ? BusiestExits.orHigher(bound, graph, people, budget) : bound;
    }

    private static FlowBound explained(
            WalkGraph graph, Residual residual, SlowestRooms bound, double[] people, Budget budget) {
        double[] supply = new double[graph.size()];
        bound.rooms().stream().forEach(room -> supply[room] = Double.POSITIVE_INFINITY);
        BitSet behind = LeastCut.behind(graph, residual, bound.exits(), supply, budget);
        // Of the places behind the cut, only those that the rooms can walk to have a way out that matters.
        List<Integer> reached = new ArrayList<>(
                bound.rooms().stream().filter(behind::get).boxed().toList());
        BitSet seen = (BitSet) bound.rooms().clone();
        List<Integer> cut = new ArrayList<>();
        for (int i = 0; i < reached.size(); i++) {
            for (int arc : graph.leaving(reached.get(i))) {
                if (!behind.get(graph.head(arc))) {
                    cut.add(arc);
                } else if (!seen.get(graph.head(arc))) {
                    seen.set(graph.head(arc));
                    reached.add(graph.head(arc));
                }
            }
        }
        return new FlowBound(
                bound.time(),
                bound.rooms().stream().boxed().toList(),
                bound.rooms().stream().mapToDouble(room -> people[room]).sum(),
                cut.stream().map(arc -> arc / 2).sorted().toList(),
                cut.stream().mapToDouble(graph::capacity).sum(),
                Arrays.stream(bound.exits()).boxed().toList());
    }

    private static List<int[]> choices(WalkGraph graph, Budget budget) {
        int[] existing = graph.placesWith(ExitRule.EXISTING);
        int[] allowed = graph.placesWith(ExitRule.ALLOWED);
        int spare = graph.newExits();
        List<int[]> sites = new ArrayList<>();
        Arrays.stream(allowed).forEach(place -> sites.add(new int[] {place}));
        for (int arc = 0; arc < graph.arcs(); arc += 2) {
            if (graph.mayHoldExit(arc)) {
                sites.add(new int[] {graph.tail(arc), graph.head(arc)});
            }
        }
        double count = 1;
        for (int i = 0; i < spare; i++) {
            count = count * (sites.size() - i) / (i + 1);
        }
        if (spare == allowed.length
                || (spare > 0 && count > Math.min(MOST_CHOICES, MOST_PLACES_IN_ALL_CHOICES / graph.size()))) {
            return List.of(union(existing, allowed));
        }
        List<int[]> choices = new ArrayList<>();
        int[] chosen = IntStream.range(0, spare).toArray();
        do {
            budget.poll();
            choices.add(union(
                    existing,
                    Arrays.stream(chosen)
                            .flatMap(site -> Arrays.stream(sites.get(site)))
                            .toArray()));
        } while (advance(chosen, sites.size()));
        return choices;
    }

    /** Steps to the next combination of numbers below a limit, and tells whether there was one. */
    private static boolean advance(int[] rising, int limit) {
        int i = rising.length - 1;
        while (i >= 0 && rising[i] == limit - rising.length + i) {
            i--;
        }
        if (i < 0) {
            return false;
        }
        for (int next = rising[i] + 1; i < rising.length; i++) {
            rising[i] = next++;
        }
        return true;
    }

    private static int[] union(int[] some, int[] others) {
        return IntStream.concat(Arrays.stream(some), Arrays.stream(others))
                .distinct()
                .sorted()
                .toArray();
    }
}
