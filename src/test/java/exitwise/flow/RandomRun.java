package exitwise.flow;

import exitwise.model.Edge;
import exitwise.model.EmptyRooms;
import exitwise.model.Network;
import exitwise.model.Place;
import exitwise.model.Scenario;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A small seeded tree with an arbitrary plan and scenario: sinks on edges, doorways and empty rooms included. */
public record RandomRun(Network network, List<Sink> sinks, Scenario scenario) {
    /** Everything takes whole seconds, at one person a second, so events often coincide. */
    public static RandomRun whole(long seed) {
        return make(new Random(seed), Settings.of(1), 1);
    }

    /** Lengths and weights are in tenths, at a real speed and capacity, so sums get rounded. */
    public static RandomRun decimal(long seed) {
        return make(new Random(seed), Settings.BUILDING, 10);
    }

    public Simulation simulate() {
        return Simulation.of(network, sinks, scenario);
    }

    private static RandomRun make(Random random, Settings settings, int parts) {
        int n = 1 + random.nextInt(24);
        int reach = 1 + random.nextInt(n);
        int crowd = (random.nextBoolean() ? 3 : 12) * parts;
        List<Vertex> vertices = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        List<List<Integer>> blocks = new ArrayList<>();
        int[] zone = new int[n];
        double[] weights = new double[n];
        for (int v = 0; v < n; v++) {
            int max = random.nextInt(4) == 0 ? 0 : 1 + random.nextInt(crowd);
            int min = random.nextBoolean() ? 0 : random.nextInt(max + 1);
            vertices.add(Vertex.room("v" + v, min / (double) parts, max / (double) parts));
            weights[v] = (random.nextInt(3) == 0 ? min : max) / (double) parts;
            int parent = v == 0 ? 0 : v - 1 - random.nextInt(Math.min(v, reach));
            if (v > 0) {
                double length = random.nextInt(5) == 0 ? 0 : (1 + random.nextInt(9 * parts)) / (double) parts;
                edges.add(Edge.of("v" + v, "v" + parent, length));
            }
            zone[v] = v == 0 || random.nextInt(9) == 0 ? blocks.size() : zone[parent];
            if (zone[v] == blocks.size()) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(zone[v]).add(v);
        }
        List<Sink> sinks =
                blocks.stream().map(block -> sink(block, edges, random)).toList();
        Settings chosen = settings.withK(sinks.size())
                .withSinks(SinkMode.ANYWHERE)
                .withEmptyRooms(random.nextBoolean() ? EmptyRooms.CHECKED : EmptyRooms.SKIPPED);
        return new RandomRun(Network.of(chosen, vertices, edges), sinks, Scenario.of(weights));
    }

    private static Sink sink(List<Integer> block, List<Edge> edges, Random random) {
        int member = random.nextInt(block.size());
        int v = block.get(member);
        Place place = new Place.OnVertex("v" + v);
        if (member > 0 && edges.get(v - 1).length() >= 2 && random.nextBoolean()) {
            Edge edge = edges.get(v - 1);
            place = new Place.OnEdge(edge.from(), edge.to(), 1 + random.nextInt((int) edge.length() - 1));
        }
        return new Sink(place, block.stream().map(u -> "v" + u).toList());
    }
}
