package exitwise.solver.search.planner;

import static exitwise.model.graph.WalkGraph.NONE;
import static exitwise.model.graph.WalkGraph.reverse;

import exitwise.model.ExitRule;
import exitwise.model.graph.PlaceHeap;
import exitwise.model.graph.Question;
import exitwise.model.graph.RouteForest;
import exitwise.model.graph.WalkGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of a building in which a plan has a choice, as a graph of its own. Dead ends that can hold no exit are
 * folded onto the place that they hang from. A corridor that may hold an exit is split by a place, so that every exit
 * is on one. A corridor wider than the widest way on from it is narrowed to that, which changes nothing at the exits and
 * lets queues form early, so that rates have fewer steps. Immutable.
 */
final class CoreGraph {
    private final WalkGraph whole;
    private final WalkGraph graph;
    private final int newExits;

    /** The folded places, farthest first, and for each place its arc if it is folded. */
    private final int[] folded;

    private final int[] foldedArc;

    /** The building's place behind each of the core's. The places that split corridors come after these. */
    private final int[] places;

    /** For each of the building's arcs, the core's arc that starts it, and the other way about. */
    private final int[] coreArc;

    private final int[] wholeArc;
    private final double[] splitShare;

    /** For each of the core's arcs, its capacity once narrowed. */
    private final double[] capacity;

    /** Splits each corridor where the plan has an exit in it, and otherwise in the middle. */
    CoreGraph(RouteForest plan) {
        whole = plan.graph();
        newExits = whole.newExits();
        foldedArc = new int[whole.size()];
        folded = foldDeadEnds();
        places = IntStream.range(0, whole.size())
                .filter(v -> foldedArc[v] == NONE)
                .toArray();
        coreArc = new int[whole.arcs()];
        splitShare = new double[whole.arcs()];
        Arrays.fill(coreArc, NONE);
        graph = new WalkGraph(coreQuestion(plan));
        wholeArc = new int[graph.arcs()];
        for (int arc = 0; arc < whole.arcs(); arc++) {
            if (coreArc[arc] != NONE) {
                wholeArc[coreArc[arc]] = arc;
            }
        }
        double[] widest = widestWaysOut();
        capacity = new double[graph.arcs()];
        Arrays.setAll(capacity, arc -> Math.min(graph.capacity(arc), widest[graph.head(arc)]));
    }

    WalkGraph whole() {
        return whole;
    }

    WalkGraph graph() {
        return graph;
    }

    /** Returns the number of exits that are to be chosen. */
    int newExits() {
        return newExits;
    }

    double capacity(int arc) {
        return capacity[arc];
    }

    boolean splitsCorridors() {
        return graph.size() > places.length;
    }

    /** Returns the building's place behind one of the core's, or none if that splits a corridor. */
    int place(int corePlace) {
        return corePlace < places.length ? places[corePlace] : NONE;
    }

    /** Returns the building's places that are folded, farthest first. The array must not be changed. */
    int[] folded() {
        return folded;
    }

    int foldedArc(int place) {
        return foldedArc[place];
    }

    /** Returns a plan's arcs in the core, with any exits that it leaves unused opened. */
    int[] arcs(RouteForest plan) {
        int[] arc = new int[graph.size()];
        Arrays.setAll(arc, v -> v < places.length ? NONE : graph.leaving(v)[0]);
        for (int v = 0; v < places.length; v++) {
            if (!plan.isExit(places[v])) {
                arc[v] = coreArc[plan.arc(places[v])];
                int split = graph.head(arc[v]);
                if (split < places.length && plan.isBesideExit(places[v]) && split < v) {
                    arc[v] = NONE; // A given exit in a corridor too short to split.
                } else if (split >= places.length) {
                    arc[split] = plan.isBesideExit(places[v]) ? NONE : reverse(coreArc[reverse(plan.arc(places[v]))]);
                }
            }
        }
        openSpareExits(arc);
        return arc;
    }

    /** Returns the plan of some arcs in the core. */
    RouteForest plan(int[] coreArcs) {
        int[] chosen = coreArcs.clone();
        while (movedOneSidedExit(chosen)) {
            openSpareExits(chosen);
        }
        int[] arc = foldedArc.clone();
        double[] share = new double[arc.length];
        for (int v = 0; v < places.length; v++) {
            arc[places[v]] = chosen[v] == NONE ? NONE : wholeArc[chosen[v]];
            share[places[v]] = chosen[v] == NONE ? 1 : splitShare[arc[places[v]]];
        }
        return new RouteForest(whole, arc, share);
    }

    /** An exit inside a corridor that only one end uses is no worse on that end. */
    private boolean movedOneSidedExit(int[] arc) {
        boolean moved = false;
        for (int split = places.length; split < arc.length; split++) {
            int[] ways = graph.entering(split);
            int users = (arc[graph.tail(ways[0])] == ways[0] ? 1 : 0) + (arc[graph.tail(ways[1])] == ways[1] ? 1 : 0);
            if (arc[split] == NONE && users < 2) {
                int used = arc[graph.tail(ways[0])] == ways[0] ? ways[0] : ways[1];
                arc[split] = reverse(used);
                arc[graph.tail(used)] = users == 1 ? NONE : arc[graph.tail(used)];
                moved = true;
            }
        }
        return moved;
    }

    private void openSpareExits(int[] arc) {
        long spare =
                whole.exitCount() - Arrays.stream(arc).filter(a -> a == NONE).count();
        for (int v = 0; spare > 0; v++) {
            if (arc[v] != NONE && graph.rule(v) == ExitRule.ALLOWED) {
                arc[v] = NONE;
                spare--;
            }
        }
    }

    private int[] foldDeadEnds() {
        int[] degree = new int[whole.size()];
        for (int arc = 0; arc < whole.arcs(); arc += 2) {
            if (whole.isOpen(arc)) {
                degree[whole.tail(arc)]++;
                degree[whole.head(arc)]++;
            }
        }
        Arrays.fill(foldedArc, NONE);
        IntStream.Builder order = IntStream.builder();
        for (int start = 0; start < degree.length; start++) {
            for (int v = start; degree[v] == 1 && !mayBeExit(v); v = whole.head(foldedArc[v])) {
                for (int arc : whole.leaving(v)) {
                    foldedArc[v] = foldedArc[whole.head(arc)] == NONE ? arc : foldedArc[v];
                }
                degree[v] = 0;
                degree[whole.head(foldedArc[v])]--;
                order.add(v);
            }
        }
        return order.build().toArray();
    }

    /** Returns, for each place of the core, the most that any one way out from it carries. */
    private double[] widestWaysOut() {
        double[] widest = new double[graph.size()];
        PlaceHeap widestFirst = new PlaceHeap();
        for (int v = 0; v < graph.size(); v++) {
            if (v >= places.length || mayBeExit(places[v])) {
                widestFirst.add(v, Double.NEGATIVE_INFINITY);
            }
        }
        while (!widestFirst.isEmpty()) {
            double width = -widestFirst.leastKey();
            int v = widestFirst.remove();
            if (widest[v] == 0) {
                widest[v] = width;
                for (int arc : graph.entering(v)) {
                    widestFirst.add(graph.tail(arc), -Math.min(width, graph.capacity(arc)));
                }
            }
        }
        return widest;
    }

    private boolean mayBeExit(int place) {
        return whole.rule(place) == ExitRule.EXISTING || (whole.rule(place) == ExitRule.ALLOWED && newExits > 0);
    }

    private Question coreQuestion(RouteForest plan) {
        int[] index = new int[whole.size()];
        List<Question.Node> nodes = new ArrayList<>();
        for (int place : places) {
            index[place] = nodes.size();
            nodes.add(whole.question().nodes().get(place));
        }
        List<Question.Arc> arcs = new ArrayList<>();
        for (int arc = 0; arc < whole.arcs(); arc += 2) {
            int from = whole.tail(arc);
            int to = whole.head(arc);
            if (!whole.isOpen(arc) || foldedArc[from] != NONE || foldedArc[to] != NONE) {
                continue;
            }
            coreArc[arc] = 2 * arcs.size();
            if (newExits > 0 && whole.mayHoldExit(arc)) {
                splitShare[arc] = plan.arc(from) == arc && plan.isBesideExit(from) ? plan.share(from) : 0.5;
                splitShare[arc + 1] = 1 - splitShare[arc];
                arcs.add(part(whole.corridor(arc), index[from], nodes.size(), splitShare[arc]));
                arcs.add(part(whole.corridor(arc), nodes.size(), index[to], splitShare[arc + 1]));
                nodes.add(new Question.Node("", 0, 0, ExitRule.ALLOWED, 0));
            } else {
                arcs.add(part(whole.corridor(arc), index[from], index[to], 1));
            }
            coreArc[arc + 1] = 2 * arcs.size() - 1;
        }
        return new Question(whole.question().settings(), nodes, arcs);
    }

    private static Question.Arc part(Question.Arc corridor, int from, int to, double share) {
        return new Question.Arc(
                from, to, share * corridor.length(), corridor.speed(), corridor.capacity(), corridor.oneWay(), false);
    }
}
