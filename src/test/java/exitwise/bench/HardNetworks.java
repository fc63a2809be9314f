package exitwise.bench;

import exitwise.edit.NetworkGenerator;
import exitwise.edit.NetworkGenerator.Shape;
import exitwise.model.Edge;
import exitwise.model.EmptyRooms;
import exitwise.model.Network;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The networks of the solver's benchmark: the generator's shapes with seed 1, and awkward changes to them. */
final class HardNetworks {
    private HardNetworks() {}

    static Network plain(Shape shape, int size, int k) {
        Network tree = NetworkGenerator.generate(shape, size, 1).network();
        return tree.withSettings(tree.settings().withK(k).withSinks(SinkMode.ANYWHERE));
    }

    /** Returns the network with empty rooms skipped, and exactly that many rooms that may be empty. */
    static Network withEmptyRooms(Network network, int count) {
        List<Vertex> vertices = new ArrayList<>(network.vertices());
        vertices.replaceAll(v -> v.mayBeEmpty() ? v.withRange(1, v.max()) : v);
        List<Vertex> rooms =
                new ArrayList<>(vertices.stream().filter(v -> !v.isJunction()).toList());
        Collections.shuffle(rooms, new Random(1));
        rooms.subList(0, count).forEach(v -> vertices.set(network.indexOf(v.id()), v.withRange(0, v.max())));
        return network.withGraph(vertices, network.edges())
                .withSettings(network.settings().withEmptyRooms(EmptyRooms.SKIPPED));
    }

    static Map<String, Supplier<Network>> awkward() {
        Random digits = new Random(1);
        UnaryOperator<Edge> toHub = e -> Edge.of("v0", e.to(), e.length());
        Map<String, Supplier<Network>> cases = new LinkedHashMap<>();
        cases.put("Star of 100,000 leaves, k = 8", () -> withEdges(plain(Shape.RANDOM, 100_001, 8), toHub));
        cases.put("Star of 100,000 equal leaves, k = 8", () -> withEdges(plain(Shape.UNIFORM, 100_001, 8), toHub));
        cases.put("Random, 10,000 vertices, k = 200", () -> plain(Shape.RANDOM, 10_000, 200));
        cases.put("Deep, 10,000 vertices, k = 200", () -> plain(Shape.DEEP, 10_000, 200));
        cases.put("Random, 10,000 vertices, k = 9,990", () -> plain(Shape.RANDOM, 10_000, 9_990));
        cases.put("Random, 100,000 vertices, k = 99,990", () -> plain(Shape.RANDOM, 100_000, 99_990));
        cases.put("Random, 100,000 vertices, k = 50,000", () -> plain(Shape.RANDOM, 100_000, 50_000));
        cases.put(
                "Binary, 100,000 rooms alike, k = 8",
                () -> withEdges(
                        withRooms(plain(Shape.BINARY, 100_000, 8), v -> v.withRange(5, 20)),
                        e -> Edge.of(e.from(), e.to(), 10)));
        cases.put(
                "Deep, 100,000 vertices, min = max, k = 8",
                () -> withRooms(plain(Shape.DEEP, 100_000, 8), v -> v.withRange(v.max(), v.max())));
        cases.put(
                "Deep, 100,000 lengths of 15 digits, k = 8",
                () -> withEdges(
                        plain(Shape.DEEP, 100_000, 8),
                        e -> Edge.of(e.from(), e.to(), e.length() + digits.nextDouble())));
        return cases;
    }

    private static Network withEdges(Network network, UnaryOperator<Edge> change) {
        return network.withGraph(
                network.vertices(), network.edges().stream().map(change).toList());
    }

    private static Network withRooms(Network network, UnaryOperator<Vertex> change) {
        return network.withGraph(network.vertices().stream().map(change).toList(), network.edges());
    }
}
