package exitwise.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.edit.NetworkGenerator;
import exitwise.edit.NetworkGenerator.Shape;
import exitwise.flow.Simulation;
import exitwise.model.Building;
import exitwise.model.Cost;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Outcome;
import exitwise.model.Plan;
import exitwise.model.Routes;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Trees too large to enumerate, on which independent computations must agree. */
class SolverPropertiesTest {
    @ParameterizedTest
    @EnumSource
    void bothMethodsAgreeOnUpToSixtyVertices(Cost cost) {
        for (int seed = 0; seed < 60 * RandomTrees.EFFORT; seed++) {
            Random random = new Random(seed * 7919L);
            Network tree = RandomTrees.withRules(RandomTrees.tree(random, 60, 6), random, 0);
            Network network = tree.withSettings(
                    tree.settings().withCost(cost).withCapacity(1.3).withSpeed(1.2));
            assertSameOptimum(new Solver().method(Method.PAPER).solve(network), new Solver().solve(network));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyRootGivesTheSameAnswer(Cost cost) {
        for (int seed = 0; seed < 60 * RandomTrees.EFFORT; seed++) {
            Random random = new Random(seed * 7919L);
            Network tree = RandomTrees.withRules(RandomTrees.tree(random, 70, 5), random, random.nextDouble());
            Network network = tree.withSettings(tree.settings().withCost(cost));
            assertSameOptimum(new Solver().solve(RandomTrees.shuffled(network, random)), new Solver().solve(network));
        }
    }

    @Test
    void choosingDoorsIsAsFastAsTheBestOfEverySetOfDoors() {
        for (int seed = 0; seed < 20 * RandomTrees.EFFORT; seed++) {
            Network tree = RandomTrees.tree(new Random(seed * 7919L), 50, 4);
            Network network = RandomTrees.withDoors(tree, 7, seed)
                    .withSettings(tree.settings().withSinks(SinkMode.VERTICES));
            assertThat(new Solver().solve(network).bestTimeAtMax())
                    .as("%s", network)
                    .isEqualTo(fastestOverSetsOfDoors(network));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anyNumberOfThreadsGivesTheSamePlanAndTheFlowTakesItsTimes(Shape shape) {
        Network tree = NetworkGenerator.generate(shape, 400, 1).network();
        Network network = tree.withSettings(tree.settings().withK(7).withSinks(SinkMode.ANYWHERE));
        Plan plan = new Solver().threads(1).solve(network);
        assertThat(new Solver().threads(5).solve(network)).isEqualTo(plan);
        Outcome worst = plan.worstCase();
        assertThat(new Simulation(Routes.of(Building.of(network), plan.sinks()), worst.scenario()).duration())
                .isCloseTo(worst.time(), within(1e-6));
        assertThat(new Simulation(Routes.of(Building.of(network), worst.bestSinks()), worst.scenario()).duration())
                .isCloseTo(worst.bestTime(), within(1e-6));
    }

    private static double fastestOverSetsOfDoors(Network network) {
        List<String> doors = network.vertices().stream()
                .filter(v -> v.exit() == ExitRule.ALLOWED)
                .map(Vertex::id)
                .toList();
        double fastest = Double.POSITIVE_INFINITY;
        for (int set = 1; set < 1 << doors.size(); set++) {
            if (Integer.bitCount(set) == Math.min(network.settings().k(), doors.size())) {
                List<Vertex> pinned = new ArrayList<>();
                for (Vertex v : network.vertices()) {
                    boolean open = doors.contains(v.id()) && (set >> doors.indexOf(v.id()) & 1) == 1;
                    pinned.add(v.withRange(v.max(), v.max()).withExit(open ? ExitRule.EXISTING : ExitRule.ALLOWED));
                }
                Network fixed = network.withGraph(pinned, network.edges())
                        .withSettings(network.settings().withK(Integer.bitCount(set)));
                fastest = Math.min(fastest, new Solver().solve(fixed).bestTimeAtMax());
            }
        }
        return fastest;
    }

    private static void assertSameOptimum(Plan actual, Plan expected) {
        assertThat(optimum(actual)).as("%s", expected.network()).containsExactly(optimum(expected), within(1e-8));
    }

    private static double[] optimum(Plan plan) {
        double tieBreak = plan.network().settings().cost() == Cost.EVACUATION ? plan.timeAtMax() : 0;
        return new double[] {plan.maxRegret(), plan.bestTimeAtMin(), plan.bestTimeAtMax(), tieBreak};
    }
}
