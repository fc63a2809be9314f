package exitwise.solver;

import exitwise.model.Cost;
import exitwise.model.Edge;
import exitwise.model.EmptyRooms;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Place;
import exitwise.model.Scenario;
import exitwise.model.Sink;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The definitions, applied to every partition, place and corner scenario of a tiny network. It shares no code with the
 * solver. Lengths and weights must be whole and the speed and capacity 1, so that every place that matters for
 * evacuation is on a quarter. A block is a bit set of vertices.
 */
final class BruteForce {
    static final double TOLERANCE = 1e-7;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Network network;
    private final int n;
    private final double[][] distance;
    private final int[][] firstStep;
    private final List<int[]> partitions = new ArrayList<>();
    private final Map<Scenario, Double> best = new HashMap<>();
    final List<Scenario> corners = new ArrayList<>();

    BruteForce(Network network) {
        this.network = network;
        n = network.vertices().size();
        distance = new double[n][n];
        firstStep = new int[n][n];
        for (int from = 0; from < n; from++) {
            walk(from, from, -1, 0, from);
        }
        for (int cut = 0; cut < 1 << (n - 1); cut++) {
            if (Integer.bitCount(cut) < network.settings().k()) {
                partitions.add(blocks(cut));
            }
        }
        IntStream.range(0, 1 << n).mapToObj(this::corner).distinct().forEach(corners::add);
    }

    double best(Scenario scenario) {
        return best.computeIfAbsent(scenario, s -> cheapestPlan((block, place) -> time(block, place, s)));
    }

    double leastRegret(List<Scenario> scenarios) {
        return cheapestPlan((block, place) -> regret(block, place, scenarios));
    }

    double leastTimeAtMaxWithin(double regret) {
        return cheapestPlan((block, place) -> timeAtMaxWithin(regret, block, place));
    }

    double timeAtMaxWithin(double regret, int block, Place place) {
        return regret(block, place, corners) <= regret + TOLERANCE
                ? time(block, place, Scenario.allMax(network))
                : NEVER;
    }

    double time(List<Sink> sinks, Scenario scenario) {
        return max(sinks, sink -> time(block(sink), sink.place(), scenario));
    }

    double maxRegret(List<Sink> sinks) {
        return max(corners, scenario -> time(sinks, scenario) - best(scenario));
    }

    int block(Sink sink) {
        return sink.block().stream().mapToInt(id -> 1 << network.indexOf(id)).sum();
    }

    double time(int block, Place place, Scenario scenario) {
        double[] away = new double[n];
        int[] side = new int[n];
        for (int v = 0; v < n; v++) {
            if (place instanceof Place.OnEdge on) {
                int from = network.indexOf(on.from());
                int to = network.indexOf(on.to());
                side[v] = distance[from][v] < distance[to][v] ? from : to;
                away[v] = distance[side[v]][v] + (side[v] == from ? on.offset() : distance[from][to] - on.offset());
            } else {
                int sink = network.indexOf(((Place.OnVertex) place).id());
                side[v] = v == sink ? -1 : firstStep[sink][v];
                away[v] = distance[sink][v];
            }
        }
        double time = 0;
        for (int v = 0; v < n; v++) {
            if (has(block, v) && side[v] >= 0 && counts(v, scenario)) {
                double behind = 0;
                for (int u = 0; u < n; u++) {
                    behind += has(block, u) && side[u] == side[v] && away[u] >= away[v] ? scenario.weight(u) : 0;
                }
                time = Math.max(time, isCenter() ? scenario.weight(v) * away[v] : away[v] + behind);
            }
        }
        return time;
    }

    double cheapestPlan(ToDoubleBiFunction<Integer, Place> cost) {
        Map<Integer, Double> ofBlock = new HashMap<>();
        double least = NEVER;
        for (int[] blocks : partitions) {
            double dearest = 0;
            for (int block : blocks) {
                dearest = Math.max(
                        dearest,
                        ofBlock.computeIfAbsent(block, b -> cheapestPlace(b, place -> cost.applyAsDouble(b, place))));
            }
            least = Math.min(least, dearest);
        }
        return least;
    }

    double cheapestPlace(int block, ToDoubleFunction<Place> cost) {
        List<Vertex> members = IntStream.range(0, n)
                .filter(v -> has(block, v))
                .mapToObj(network.vertices()::get)
                .toList();
        List<Vertex> existing =
                members.stream().filter(v -> v.exit() == ExitRule.EXISTING).toList();
        if (!existing.isEmpty()) {
            return existing.size() > 1
                    ? NEVER
                    : cost.applyAsDouble(new Place.OnVertex(existing.get(0).id()));
        }
        List<String> permitted = members.stream()
                .filter(v -> v.exit() == ExitRule.ALLOWED)
                .map(Vertex::id)
                .toList();
        double least = NEVER;
        for (String id : permitted) {
            least = Math.min(least, cost.applyAsDouble(new Place.OnVertex(id)));
        }
        for (Edge edge : network.edges()) {
            if (network.settings().sinks() == SinkMode.ANYWHERE
                    && permitted.containsAll(List.of(edge.from(), edge.to()))
                    && edge.length() > 0) {
                DoubleUnaryOperator at = offset -> cost.applyAsDouble(new Place.OnEdge(edge.from(), edge.to(), offset));
                least = Math.min(least, isCenter() ? convexMinimum(at, edge.length()) : onQuarters(at, edge.length()));
            }
        }
        return least;
    }

    private static double onQuarters(DoubleUnaryOperator cost, double length) {
        return IntStream.range(1, (int) (4 * length))
                .mapToDouble(quarters -> cost.applyAsDouble(quarters / 4.0))
                .min()
                .orElse(NEVER);
    }

    private static double convexMinimum(DoubleUnaryOperator cost, double length) {
        double low = 0;
        double high = length;
        while (high - low > 1e-10) {
            double third = (high - low) / 3;
            if (cost.applyAsDouble(low + third) < cost.applyAsDouble(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return cost.applyAsDouble(low);
    }

    private double regret(int block, Place place, List<Scenario> scenarios) {
        return max(scenarios, scenario -> time(block, place, scenario) - best(scenario));
    }

    private boolean counts(int v, Scenario scenario) {
        return scenario.weight(v) > 0
                || (network.settings().emptyRooms() == EmptyRooms.CHECKED
                        && network.vertices().get(v).max() > 0);
    }

    private boolean isCenter() {
        return network.settings().cost() == Cost.CENTER;
    }

    private Scenario corner(int full) {
        return Scenario.of(IntStream.range(0, n)
                .mapToDouble(v -> has(full, v)
                        ? network.vertices().get(v).max()
                        : network.vertices().get(v).min())
                .toArray());
    }

    private int[] blocks(int cutEdges) {
        int[] block = IntStream.range(0, n).map(v -> 1 << v).toArray();
        for (int e = 0; e < n - 1; e++) {
            if (!has(cutEdges, e)) {
                int joined = block[network.fromIndex(e)] | block[network.toIndex(e)];
                Arrays.setAll(block, v -> has(joined, v) ? joined : block[v]);
            }
        }
        return Arrays.stream(block).distinct().toArray();
    }

    private void walk(int origin, int v, int cameFrom, double soFar, int step) {
        distance[origin][v] = soFar;
        firstStep[origin][v] = step;
        for (int e = 0; e < n - 1; e++) {
            int other = network.fromIndex(e) + network.toIndex(e) - v;
            if ((network.fromIndex(e) == v || network.toIndex(e) == v) && other != cameFrom) {
                walk(origin, other, v, soFar + network.edges().get(e).length(), v == origin ? other : step);
            }
        }
    }

    private static boolean has(int bits, int index) {
        return (bits >> index & 1) == 1;
    }

    private static <T> double max(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).max().orElseThrow();
    }
}
