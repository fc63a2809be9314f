package exitwise.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.RoutedOutcome;
import exitwise.model.RoutedPlan;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.SinkMode;
import exitwise.model.graph.BranchTable;
import exitwise.model.graph.ExitTimes;
import exitwise.solver.BuildingSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** The simulation shares no code with the solver or its evaluation, so each checks the other. */
class SolverAgreementTest {
    private static final Offset<Double> CLOSE = within(1e-6);

    @Test
    void eachZoneEmptiesWhenTheSolversModelSays() {
        for (int seed = 0; seed < 600; seed++) {
            RandomRun run = RandomRun.varied(seed);
            Simulation simulation = run.simulate();
            double[] simulated = IntStream.range(0, run.sinks().size())
                    .mapToDouble(simulation::zoneTime)
                    .toArray();
            assertThat(simulated)
                    .as("seed %d", seed)
                    .containsExactly(ExitTimes.byZone(simulation.routes(), run.scenario()), CLOSE);
        }
    }

    @Test
    void theBranchTableHoldsWithOneDelayAndManySpeeds() {
        for (int seed = 0; seed < 200; seed++) {
            RandomRun run = RandomRun.varied(seed);
            Building even = run.building()
                    .withEachRoom(room -> room.withDelay(null))
                    .withEachCorridor(corridor -> corridor.withCapacity(1.5));
            Routes routes = Routes.of(even, run.sinks());
            Simulation simulation = new Simulation(routes, run.scenario());

            assertThat(BranchTable.holds(routes)).isTrue();
            double[] tabled = BranchTable.zoneTimes(routes, run.scenario());
            for (BranchTable branch : BranchTable.of(routes, run.scenario())) {
                assertThat(simulation.zoneTime(branch.zone())).isCloseTo(tabled[branch.zone()], CLOSE);
            }
        }
    }

    @Test
    void everyTimeOfASolvedBuildingWithLoopsIsSimulatedAlike() {
        int solved = 0;
        for (int seed = 0; solved < 24; seed++) {
            Building tree = RandomRun.varied(seed).building();
            if (tree.rooms().size() < 4 || tree.rooms().size() > 9) {
                continue;
            }
            SinkMode sinks = solved++ % 3 == 0 ? SinkMode.VERTICES : SinkMode.ANYWHERE;
            Building building = withLoops(tree.withSettings(tree.settings().withSinks(sinks)), new Random(seed));
            RoutedPlan plan = new BuildingSolver().threads(1).solve(building);
            RoutedOutcome worst = plan.worstCase();

            assertThat(new double[] {
                        new Simulation(plan.routes(), Scenario.allMin(building)).duration(),
                        new Simulation(plan.routes(), Scenario.allMax(building)).duration(),
                        new Simulation(plan.routes(), worst.scenario()).duration(),
                        new Simulation(worst.bestRoutes(), worst.scenario()).duration()
                    })
                    .as("seed %d", seed)
                    .containsExactly(
                            new double[] {plan.timeAtMin(), plan.timeAtMax(), worst.time(), worst.bestTime()}, CLOSE);
        }
    }

    private static Building withLoops(Building tree, Random random) {
        List<Corridor> corridors = new ArrayList<>(tree.corridors());
        for (int attempt = 0; attempt < 3; attempt++) {
            String from = "v" + random.nextInt(tree.rooms().size());
            String to = "v" + random.nextInt(tree.rooms().size());
            if (!from.equals(to) && corridors.stream().noneMatch(corridor -> corridor.joins(from, to))) {
                corridors.add(Corridor.of(from, to, 1 + random.nextInt(9)).withOneWay(random.nextBoolean()));
            }
        }
        return tree.withGraph(tree.rooms(), corridors);
    }
}
