package exitwise.solver;

import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Settings;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded trees with whole numbers, rich in ties, junctions, doorways and rooms that may be empty. */
public final class RandomTrees {
    /** Multiplies the number of cases, for a longer hunt: {@code -Dexitwise.effort=100}. */
    public static final int EFFORT = Integer.getInteger("exitwise.effort", 1);

    private RandomTrees() {}

    static Network tree(Random random, int mostVertices, int mostSinks) {
        int n = Math.max(1 + random.nextInt(mostVertices), 1 + random.nextInt(mostVertices));
        int reach = 1 + random.nextInt(n);
        int longest = 1 + random.nextInt(9);
        int heaviest = 1 + random.nextInt(12);
        List<Vertex> vertices = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            int min = random.nextInt(3) == 0 ? 0 : random.nextInt(heaviest + 1);
            vertices.add(
                    random.nextInt(6) == 0
                            ? Vertex.junction("v" + v)
                            : Vertex.room("v" + v, min, min + random.nextInt(heaviest + 1)));
            if (v > 0) {
                int parent = v - 1 - random.nextInt(Math.min(v, reach));
                edges.add(Edge.of("v" + parent, "v" + v, random.nextInt(longest + 1)));
            }
        }
        Settings settings = Settings.of(1)
                .withK(1 + random.nextInt(mostSinks))
                .withSinks(random.nextBoolean() ? SinkMode.VERTICES : SinkMode.ANYWHERE);
        return shuffled(Network.of(settings, vertices, edges), random);
    }

    /** Returns the same tree from another root, with its edges in another order and direction. */
    static Network shuffled(Network network, Random random) {
        List<Vertex> vertices = new ArrayList<>(network.vertices());
        List<Edge> edges = new ArrayList<>(network.edges());
        Collections.shuffle(vertices, random);
        Collections.shuffle(edges, random);
        edges.replaceAll(edge -> random.nextBoolean() ? edge : Edge.of(edge.to(), edge.from(), edge.length()));
        return network.withGraph(vertices, edges);
    }

    /** Returns the network with exits forbidden on all but {@code doors} vertices, which are picked at random. */
    public static Network withDoors(Network network, int doors, long seed) {
        List<Vertex> vertices = new ArrayList<>(network.vertices());
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, vertices.size()).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        order.stream().skip(doors).forEach(v -> vertices.set(v, vertices.get(v).withExit(ExitRule.FORBIDDEN)));
        return network.withGraph(vertices, network.edges());
    }

    /** Marks some existing exits, and about the given share of vertices as forbidden. Some plan obeys the result. */
    static Network withRules(Network network, Random random, double forbiddenShare) {
        List<Vertex> vertices = new ArrayList<>(network.vertices());
        int permitted = random.nextInt(vertices.size());
        for (int v = 0; v < vertices.size(); v++) {
            if (v != permitted && random.nextDouble() < forbiddenShare) {
                vertices.set(v, vertices.get(v).withExit(ExitRule.FORBIDDEN));
            }
        }
        for (int exit = random.nextInt(network.settings().k() + 1); exit > 0 && random.nextBoolean(); exit--) {
            int v = random.nextInt(vertices.size());
            vertices.set(v, vertices.get(v).withExit(ExitRule.EXISTING));
        }
        return network.withGraph(vertices, network.edges());
    }
}
