package exitwise.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import exitwise.edit.NetworkGenerator;
import exitwise.edit.NetworkGenerator.Shape;
import exitwise.model.BadInputException;
import exitwise.model.Edge;
import exitwise.model.EmptyRooms;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Place;
import exitwise.model.Plan;
import exitwise.model.Scenario;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverExamplesTest {
    private static final Network THREE_ROOMS = Network.of(
            Settings.of(1),
            List.of(Vertex.room("a", 0, 10), Vertex.room("b", 0, 10), Vertex.room("c", 0, 1)),
            List.of(Edge.of("a", "b", 1), Edge.of("b", "c", 5)));

    @Test
    void theTwoReadingsOfEmptyRoomsDiffer() {
        assertThat(new Solver().solve(THREE_ROOMS).maxRegret()).isEqualTo(5);
        assertThat(new Solver().solve(skipped(THREE_ROOMS)).maxRegret()).isEqualTo(11);
    }

    @Test
    void twoEqualRoomsShareASinkHalfWay() {
        Network network = Network.of(
                Settings.of(2).withSinks(SinkMode.ANYWHERE),
                List.of(Vertex.room("a", 4, 4), Vertex.room("b", 4, 4)),
                List.of(Edge.of("a", "b", 9)));
        Plan plan = new Solver().solve(network);
        assertThat(plan.sinks()).containsExactly(new Sink(new Place.OnEdge("a", "b", 4.5), List.of("a", "b")));
        assertThat(plan.timeAtMax()).isEqualTo(6.5);
    }

    /** The far hall decides the time, so the plan would be optimal wherever the border between the doors fell. */
    @ParameterizedTest
    @EnumSource
    void roomsBetweenTwoDoorsAreSharedEvenly(Method method) {
        List<Vertex> vertices = IntStream.range(0, 9)
                .mapToObj(v -> v == 0 || v == 7
                        ? Vertex.junction("v" + v).withExit(ExitRule.EXISTING)
                        : v == 8 ? Vertex.room("v8", 500, 500) : Vertex.room("v" + v, 5, 10))
                .toList();
        List<Edge> edges = IntStream.range(1, 9)
                .mapToObj(v -> Edge.of("v" + (v - 1), "v" + v, 4))
                .toList();
        for (int seed = 0; seed < 10; seed++) {
            Network network =
                    RandomTrees.shuffled(Network.of(Settings.of(1).withK(2), vertices, edges), new Random(seed));
            assertThat(new Solver().method(method).solve(network).sinks())
                    .filteredOn(sink -> sink.place().equals(new Place.OnVertex("v0")))
                    .flatExtracting(Sink::block)
                    .containsExactlyInAnyOrder("v0", "v1", "v2", "v3");
        }
    }

    @Test
    void aRateThatAPlanFileCannotHoldIsRefused() {
        assertRefused(() -> Settings.of(1e-12), "capacity is 1.0E-12, below the limit of 1e-9");
        assertRefused(() -> Settings.of(1).withSpeed(1e-310), "speed is");
    }

    @Test
    void aPathOfAHundredThousandVerticesDoesNotOverflowTheStack() {
        Network path = NetworkGenerator.generate(Shape.PATH, 100_000, 1).network();
        Plan plan = new Solver().solve(path.withSettings(path.settings().withK(2)));
        assertThat(plan.optimal()).isTrue();
        assertThat(plan.sinks().stream().mapToInt(sink -> sink.block().size()).sum())
                .isEqualTo(100_000);
    }

    @Test
    void aStarOfEqualRoomsGetsEverySink() {
        Network star = Network.of(
                Settings.of(1).withK(2_999),
                IntStream.range(0, 3_000)
                        .mapToObj(v -> Vertex.room("v" + v, 5, 5))
                        .toList(),
                IntStream.range(1, 3_000)
                        .mapToObj(v -> Edge.of("v0", "v" + v, 2))
                        .toList());
        Plan plan = new Solver().solve(star);
        assertThat(plan.sinks()).hasSize(2_999);
        assertThat(plan.timeAtMax()).isEqualTo(7);
    }

    @Test
    void lengthsWithFifteenDigitsGiveTheFiguresOfTheirRoundedValues() {
        Network tree = NetworkGenerator.generate(Shape.DEEP, 300, 1).network();
        Network plain = tree.withSettings(tree.settings().withK(4).withSinks(SinkMode.ANYWHERE));
        Random random = new Random(1);
        Network noisy = plain.withSettings(
                        plain.settings().withSpeed(1.200000001).withCapacity(1.299999999))
                .withGraph(
                        plain.vertices(),
                        plain.edges().stream()
                                .map(e -> Edge.of(e.from(), e.to(), e.length() + random.nextDouble() * 1e-8))
                                .toList());
        Plan plan = new Solver().solve(noisy);
        assertThat(plan.maxRegret()).isCloseTo(new Solver().solve(plain).maxRegret(), within(1e-5));
        assertThat(new Solver().evaluate(noisy, plan.sinks()).optimal()).isTrue();
    }

    @Test
    void theLargestAndSmallestNumbersDoNotOverflow() {
        Network network = Network.of(
                Settings.of(1e-9).withSpeed(1e-9),
                List.of(Vertex.room("a", 1e9, 1e9), Vertex.room("b", 1e-9, 1e9), Vertex.room("c", 1e9, 1e9)),
                List.of(Edge.of("a", "b", 1e9), Edge.of("b", "c", 1e9)));
        assertThat(new Solver().solve(network).timeAtMax()).isCloseTo(2e18, within(1e6));
    }

    @Test
    void rulesThatNoPlanCanMeetAreRefused() {
        assertRefused(() -> new Solver().solve(withRule(ExitRule.EXISTING, "a", "b")), "2 existing exits, but k is 1");
        assertRefused(() -> new Solver().solve(withRule(ExitRule.FORBIDDEN, "a", "b", "c")), "on every vertex");
    }

    @Test
    void thePapersMethodSaysWhatItCannotTake() {
        Solver paper = new Solver().method(Method.PAPER);
        assertRefused(() -> paper.solve(withRule(ExitRule.FORBIDDEN, "c")), "forbidden places, and \"c\"");
        assertRefused(() -> paper.solve(skipped(THREE_ROOMS)), "\"skipped\"");
    }

    @Test
    void aGivenPlanMustObeyTheRules() {
        List<String> all = List.of("a", "b", "c");
        List<Sink> onB = List.of(new Sink(new Place.OnVertex("b"), all));
        List<Sink> onEdge = List.of(new Sink(new Place.OnEdge("b", "c", 1), all));
        List<Sink> two = List.of(
                new Sink(new Place.OnVertex("a"), List.of("a", "b")), new Sink(new Place.OnVertex("c"), List.of("c")));
        Solver solver = new Solver();
        assertRefused(
                () -> solver.evaluate(withRule(ExitRule.FORBIDDEN, "b"), onB), "\"b\", where an exit is forbidden");
        assertRefused(() -> solver.evaluate(withRule(ExitRule.EXISTING, "a"), onB), "existing exit \"a\"");
        assertRefused(() -> solver.evaluate(THREE_ROOMS, onEdge), "sinks is \"vertices\"");
        assertRefused(() -> solver.evaluate(THREE_ROOMS, two), "2 sinks, but k is 1");
        assertRefused(() -> solver.outcome(THREE_ROOMS, onB, Scenario.of(1, 2)), "2 weights for 3 vertices");
    }

    private static Network skipped(Network network) {
        return network.withSettings(network.settings().withEmptyRooms(EmptyRooms.SKIPPED));
    }

    private static Network withRule(ExitRule rule, String... ids) {
        List<Vertex> vertices = THREE_ROOMS.vertices().stream()
                .map(v -> List.of(ids).contains(v.id()) ? v.withExit(rule) : v)
                .toList();
        return THREE_ROOMS.withGraph(vertices, THREE_ROOMS.edges());
    }

    private static void assertRefused(Runnable call, String reason) {
        assertThatThrownBy(call::run).isInstanceOf(BadInputException.class).hasMessageContaining(reason);
    }
}
