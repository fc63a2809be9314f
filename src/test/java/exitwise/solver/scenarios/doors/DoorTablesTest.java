package exitwise.solver.scenarios.doors;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.edit.NetworkGenerator;
import exitwise.edit.NetworkGenerator.Shape;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Scenario;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import exitwise.solver.RandomTrees;
import exitwise.solver.core.Budget;
import exitwise.solver.core.Corner;
import exitwise.solver.core.Problem;
import exitwise.solver.core.Ticks;
import exitwise.solver.core.Tree;
import exitwise.solver.scenarios.pass.DeadlinePass;
import exitwise.solver.scenarios.pass.Demand;
import exitwise.solver.scenarios.pass.Skeleton;
import exitwise.solver.scenarios.pass.Threshold;
import exitwise.solver.scenarios.planner.Bisection;
import exitwise.solver.scenarios.planner.Planner;
import exitwise.solver.scenarios.planner.ScenarioPool;
import exitwise.solver.scenarios.planner.TickRange;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Small trees seldom get as far as the tables, so these are held directly to a pass for every set of doors. */
class DoorTablesTest {
    private static final int DOORS = 9;
    private static final Budget BUDGET = new Budget(null, () -> false);

    @Test
    void theTablesNeedTheSameSlackAsTheBestSetOfDoors() {
        for (int seed = 0; seed < 150 * RandomTrees.EFFORT; seed++) {
            Random random = new Random(seed * 7919L);
            Network network = network(random);
            Problem problem =
                    Problem.of(network, Scenario.allMin(network), Scenario.allMax(network), Ticks.LONG_RANGE, false);
            Skeleton skeleton = new Skeleton(problem.tree(), problem.rooms(), 0);
            ScenarioPool pool = pool(problem, random);
            Demand demand = Demand.of(
                    skeleton,
                    pool.corners(),
                    pool.corners().stream().map(skeleton::touchedBy).toList(),
                    BUDGET);
            Threshold slack = new Threshold();
            long least = new Bisection(new TickRange(0, Planner.NO_LIMIT), (tried, hasty) -> {
                        slack.set(tried);
                        DoorTables tables = new DoorTables(skeleton, demand, pool.deadlines(0), 9999, slack, BUDGET);
                        return tables.doorsToOpen().isPresent()
                                ? new Bisection.Finding(Feasibility.YES, tried)
                                : new Bisection.Finding(Feasibility.NO, slack.smallestMissed());
                    })
                    .least();
            assertThat(someDoorsSuffice(skeleton.nodes(), demand, pool, least))
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(least > 0 && someDoorsSuffice(skeleton.nodes(), demand, pool, least - 1))
                    .as("seed %d", seed)
                    .isFalse();
        }
    }

    private static Network network(Random random) {
        Shape shape = List.of(Shape.values()).get(random.nextInt(Shape.values().length));
        Network tree = NetworkGenerator.generate(shape, 10 + random.nextInt(50), random.nextLong())
                .network();
        List<Vertex> vertices = new ArrayList<>(
                RandomTrees.withDoors(tree, DOORS, random.nextLong()).vertices());
        if (random.nextInt(4) == 0) {
            int v = random.nextInt(vertices.size());
            vertices.set(v, vertices.get(v).withExit(ExitRule.EXISTING));
        }
        return tree.withGraph(vertices, tree.edges())
                .withSettings(tree.settings()
                        .withCapacity(1 + random.nextInt(6))
                        .withK(1 + random.nextInt(5))
                        .withSinks(random.nextBoolean() ? SinkMode.ANYWHERE : SinkMode.VERTICES));
    }

    private static ScenarioPool pool(Problem problem, Random random) {
        List<ScenarioPool.Entry> entries = new ArrayList<>();
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            BitSet full = new BitSet();
            IntStream.range(0, problem.rooms().count())
                    .filter(room -> problem.rooms().varies(room) && random.nextInt(3) == 0)
                    .forEach(full::set);
            entries.add(new ScenarioPool.Entry(new Corner(full), 4L * random.nextInt(100)));
        }
        return new ScenarioPool(entries);
    }

    private static boolean someDoorsSuffice(Tree tree, Demand demand, ScenarioPool pool, long someSlack) {
        int[] doors = IntStream.range(0, tree.size())
                .filter(v -> !tree.isForbidden(v) && !tree.isExisting(v))
                .toArray();
        for (int set = 0; set < 1 << doors.length; set++) {
            Threshold slack = new Threshold();
            slack.set(someSlack);
            DeadlinePass pass = new DeadlinePass(tree, slack, BUDGET);
            for (int door = 0; door < doors.length; door++) {
                if ((set >> door & 1) == 1) {
                    pass.pin(doors[door], true);
                }
            }
            if (pass.run(demand, pool.deadlines(0))
                    && IntStream.range(0, tree.size()).noneMatch(v -> tree.isForbidden(v) && pass.hasSink(v))) {
                return true;
            }
        }
        return false;
    }
}
