package exitwise.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.model.Routes;
import exitwise.model.graph.BranchTable;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class SimulationPropertiesTest {
    private static final int SEEDS = 300;
    private static final double TOLERANCE = 1e-8;
    private static final Offset<Double> CLOSE = within(TOLERANCE);

    @Test
    void eachZoneEmptiesWhenLemmaOneSays() {
        forEachRun(List.of(RandomRun::whole, RandomRun::decimal), (run, simulation) -> {
            double[] expected = BranchTable.zoneTimes(simulation.routes(), run.scenario());
            for (int zone = 0; zone < expected.length; zone++) {
                assertThat(simulation.zoneTime(zone)).isCloseTo(expected[zone], CLOSE);
            }
            assertThat(simulation.duration())
                    .isEqualTo(DoubleStream.of(expected).max().orElseThrow(), CLOSE);
        });
    }

    @Test
    void someoneIsInsideUntilTheEndAndNoOneAfter() {
        forEachRun((run, simulation) -> {
            Moment end = simulation.at(simulation.duration());
            assertThat(end.out()).isCloseTo(run.scenario().total(), CLOSE);
            assertThat(end.waiting()).isZero();
            assertThat(end.streams()).isEmpty();
            assertThat(end.wardens()).isEmpty();
            if (simulation.duration() > 0) {
                Moment before = simulation.at(simulation.duration() - 0.001);
                boolean checkingAnExit = IntStream.range(0, run.scenario().size())
                        .anyMatch(v -> simulation.routes().walkingTime(v) == 0
                                && run.building().delay(run.building().rooms().get(v)) == simulation.duration());
                assertThat(before.waiting()
                                + (checkingAnExit ? 1 : 0)
                                + before.walking()
                                + before.wardens().size())
                        .isGreaterThan(1e-4);
            }
        });
    }

    @Test
    void waitingWalkingAndOutAddUpToEveryone() {
        forEachRun((run, simulation) -> {
            for (Moment moment : moments(simulation)) {
                assertThat(moment.waiting() + moment.walking() + moment.out())
                        .isCloseTo(run.scenario().total(), CLOSE);
            }
        });
    }

    @Test
    void noCorridorTakesMoreThanItsCapacityAndNoQueueStandsAtAnIdleDoor() {
        forEachRun((run, simulation) -> {
            List<Moment> moments = moments(simulation);
            double[] before = new double[run.scenario().size()];
            double time = 0;
            for (Moment moment : moments) {
                double[] entered = enteredSoFar(simulation, moment);
                Moment midway = simulation.at((time + moment.time()) / 2);
                for (int v = 0; v < entered.length; v++) {
                    if (simulation.routes().corridor(v) == Routes.NONE) {
                        continue;
                    }
                    double most = simulation.routes().capacity(v) * (moment.time() - time);
                    double least = midway.waitingAt(v) > midway.heldAt(v) ? most : 0;
                    assertThat(entered[v] - before[v]).isBetween(least - TOLERANCE, most + TOLERANCE);
                }
                before = entered;
                time = moment.time();
            }
        });
    }

    @Test
    void matchesPeopleWhoStepSecondBySecond() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomRun run = RandomRun.whole(seed);
            Simulation simulation = run.simulate();
            Routes routes = simulation.routes();
            int[] outward = routes.outward();
            int end = (int) simulation.duration();
            double[] queue = IntStream.range(0, outward.length)
                    .mapToDouble(run.scenario()::weight)
                    .toArray();
            int[][] arriving = new int[outward.length][end + 1];
            for (int second = 0; second <= end; second++) {
                Moment moment = simulation.at(second);
                for (int i = outward.length - 1; i >= 0; i--) {
                    int v = outward[i];
                    if (routes.corridor(v) != Routes.NONE) {
                        assertThat(moment.waitingAt(v)).as("%s", run).isCloseTo(queue[v], CLOSE);
                        queue[v] += arriving[v][second];
                        if (queue[v] > 0 && routes.next(v) != Routes.NONE) {
                            arriving[routes.next(v)][second + (int) routes.stepLength(v)]++;
                        }
                        queue[v] = Math.max(0, queue[v] - 1);
                    }
                }
            }
        }
    }

    @Test
    void theCurveIsStraightBetweenItsCornersAndBendsAtEach() {
        forEachRun((run, simulation) -> {
            List<Curve.Corner> corners = simulation.curve().corners();
            assertThat(corners.get(0).time()).isZero();
            double slopeBefore = -1;
            for (int i = 1; i < corners.size(); i++) {
                Curve.Corner from = corners.get(i - 1);
                Curve.Corner to = corners.get(i);
                if (to.time() == from.time()) {
                    assertThat(simulation.at(to.time() - 1e-10).out()).isCloseTo(from.out(), CLOSE);
                    assertThat(simulation.at(to.time() + 1e-10).out()).isCloseTo(to.out(), CLOSE);
                    slopeBefore = -1;
                    continue;
                }
                assertThat(to.time()).isGreaterThan(from.time() + 1e-6);
                double slope = (to.out() - from.out()) / (to.time() - from.time());
                assertThat(slope).isNotCloseTo(slopeBefore, within(1e-6));
                slopeBefore = slope;
                for (double share : new double[] {0.001, 0.3, 0.7, 0.999}) {
                    double elapsed = share * (to.time() - from.time());
                    assertThat(simulation.at(from.time() + elapsed).out())
                            .isCloseTo(from.out() + slope * elapsed, CLOSE)
                            .isCloseTo(simulation.curve().outAt(from.time() + elapsed), CLOSE);
                }
            }
        });
    }

    @Test
    void bottlenecksAreEachQueueAtItsLongest() {
        forEachRun((run, simulation) -> {
            List<Bottleneck> bottlenecks = simulation.bottlenecks();
            assertThat(bottlenecks)
                    .isSortedAccordingTo(
                            Comparator.comparingDouble(Bottleneck::people).reversed());
            double[] longest = new double[run.scenario().size()];
            for (Bottleneck bottleneck : bottlenecks) {
                longest[bottleneck.vertex()] = bottleneck.people();
                assertThat(queue(simulation.at(bottleneck.time()), bottleneck.vertex()))
                        .isCloseTo(bottleneck.people(), CLOSE)
                        .isGreaterThan(1e-4);
            }
            for (Moment moment : moments(simulation)) {
                for (int v = 0; v < longest.length; v++) {
                    assertThat(queue(moment, v)).isLessThan(longest[v] + TOLERANCE);
                }
            }
        });
    }

    @Test
    void steppingBackRetracesSteppingForward() {
        forEachRun((run, simulation) -> {
            List<Moment> moments = moments(simulation);
            for (int i = 1; i < moments.size(); i++) {
                assertThat(simulation.eventBefore(moments.get(i).time()))
                        .isCloseTo(moments.get(i - 1).time(), CLOSE);
            }
        });
    }

    /** Returns, for each vertex, those who started there or behind it and are now further on. */
    private static double[] enteredSoFar(Simulation simulation, Moment moment) {
        Routes routes = simulation.routes();
        int[] outward = routes.outward();
        double[] onStep = new double[outward.length];
        moment.streams().forEach(stream -> onStep[stream.vertex()] += stream.people());
        double[] entered = new double[outward.length];
        for (int i = outward.length - 1; i >= 0; i--) {
            int v = outward[i];
            boolean sink = routes.corridor(v) == Routes.NONE;
            entered[v] = sink ? 0 : entered[v] + simulation.scenario().weight(v) - moment.waitingAt(v);
            if (routes.next(v) != Routes.NONE) {
                entered[routes.next(v)] += entered[v] - onStep[v];
            }
        }
        return entered;
    }

    /** Returns the moment of every event; between two of them, each queue changes at a steady rate. */
    private static List<Moment> moments(Simulation simulation) {
        DoubleStream events = DoubleStream.iterate(0, time -> time < simulation.duration(), simulation::eventAfter);
        return DoubleStream.concat(events, DoubleStream.of(simulation.duration()))
                .mapToObj(simulation::at)
                .toList();
    }

    private static double queue(Moment moment, int place) {
        return moment.waitingAt(place) - moment.heldAt(place);
    }

    private static void forEachRun(BiConsumer<RandomRun, Simulation> check) {
        forEachRun(List.of(RandomRun::whole, RandomRun::decimal, RandomRun::varied), check);
    }

    private static void forEachRun(List<LongFunction<RandomRun>> kinds, BiConsumer<RandomRun, Simulation> check) {
        for (int seed = 0; seed < SEEDS; seed++) {
            for (LongFunction<RandomRun> kind : kinds) {
                RandomRun run = kind.apply(seed);
                try {
                    check.accept(run, run.simulate());
                } catch (AssertionError failure) {
                    throw new AssertionError("Failed on " + run, failure);
                }
            }
        }
    }
}
