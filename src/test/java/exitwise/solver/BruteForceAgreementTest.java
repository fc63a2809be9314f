package exitwise.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.model.Building;
import exitwise.model.Cost;
import exitwise.model.EmptyRooms;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Objective;
import exitwise.model.Outcome;
import exitwise.model.Place;
import exitwise.model.Plan;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.Sink;
import exitwise.solver.core.ExitRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every method, cost and rule against the enumeration of all plans and corner scenarios. */
class BruteForceAgreementTest {
    enum Variant {
        PLAIN(Method.SCENARIOS, Cost.EVACUATION, EmptyRooms.CHECKED, -1),
        EXIT_RULES(Method.SCENARIOS, Cost.EVACUATION, EmptyRooms.CHECKED, 0.5),
        SKIPPED(Method.SCENARIOS, Cost.EVACUATION, EmptyRooms.SKIPPED, -1),
        SKIPPED_WITH_EXIT_RULES(Method.SCENARIOS, Cost.EVACUATION, EmptyRooms.SKIPPED, 0.4),
        PAPER(Method.PAPER, Cost.EVACUATION, EmptyRooms.CHECKED, 0),
        CENTER(Method.SCENARIOS, Cost.CENTER, EmptyRooms.CHECKED, -1),
        CENTER_WITH_EXIT_RULES(Method.SCENARIOS, Cost.CENTER, EmptyRooms.SKIPPED, 0.4),
        CENTER_BY_ORACLE(Method.PAPER, Cost.CENTER, EmptyRooms.CHECKED, 0);

        private final Method method;
        private final Cost cost;
        private final EmptyRooms emptyRooms;

        /** Negative for no rules at all; 0 for existing exits alone. */
        private final double forbiddenShare;

        Variant(Method method, Cost cost, EmptyRooms emptyRooms, double forbiddenShare) {
            this.method = method;
            this.cost = cost;
            this.emptyRooms = emptyRooms;
            this.forbiddenShare = forbiddenShare;
        }
    }

    private record Case(Network network, BruteForce truth, Solver solver, Random random) {}

    private interface Property {
        void check(Case given);
    }

    @ParameterizedTest
    @EnumSource
    void thePlanHasTheLeastMaxRegretAndTrueFigures(Variant variant) {
        forEachCase(variant, 100, given -> {
            Plan plan = given.solver.solve(given.network);
            assertThat(plan.optimal()).isTrue();
            assertClose(plan.maxRegret(), given.truth.leastRegret(given.truth.corners));
            assertTrueFigures(plan, given);
            assertUsesAllSinks(plan.sinks(), given.network);
            if (variant.cost == Cost.EVACUATION) {
                assertClose(plan.timeAtMax(), given.truth.leastTimeAtMaxWithin(plan.maxRegret()));
                plan.sinks().forEach(sink -> assertWellPlaced(sink, plan.maxRegret(), given.truth));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void evaluatingASolvedPlanChangesNothing(Variant variant) {
        forEachCase(variant, 40, given -> {
            Plan plan = given.solver.solve(given.network);
            Plan evaluated = given.solver.evaluate(given.network, plan.sinks());
            assertThat(evaluated.optimal()).isTrue();
            assertClose(evaluated.maxRegret(), plan.maxRegret());
            if (variant.cost == Cost.EVACUATION) {
                assertThat(evaluated).isEqualTo(plan);
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void thePlanForOneScenarioIsFastestThereAndItsRegretIsTrue(Variant variant) {
        forEachCase(variant, 30, given -> {
            boolean full = given.random.nextBoolean();
            Plan plan =
                    given.solver.objective(full ? Objective.MAX : Objective.MIN).solve(given.network);
            Scenario scenario = full ? Scenario.allMax(given.network) : Scenario.allMin(given.network);
            assertClose(given.truth.time(plan.sinks(), scenario), given.truth.best(scenario));
            assertTrueFigures(plan, given);
            assertUsesAllSinks(plan.sinks(), given.network);
            assertThat(given.solver.evaluate(given.network, plan.sinks()).optimal())
                    .isTrue();
        });
    }

    @ParameterizedTest
    @EnumSource
    void anyOtherPlanGetsItsTrueFigures(Variant variant) {
        forEachCase(variant, 30, given -> {
            List<Sink> sinks = new ArrayList<>();
            for (Sink sink :
                    given.solver.objective(Objective.MIN).solve(given.network).sinks()) {
                sinks.add(
                        sink.place() instanceof Place.OnEdge on
                                ? new Sink(new Place.OnEdge(on.from(), on.to(), 0.123456), sink.block())
                                : sink);
            }
            Plan plan = given.solver.objective(Objective.REGRET).evaluate(given.network, sinks);
            assertTrueFigures(plan, given);
            assertThat(plan.optimal()).isEqualTo(plan.maxRegret() < plan.lowerBound() + BruteForce.TOLERANCE);

            Scenario between = Scenario.of(given.network.vertices().stream()
                    .mapToDouble(v -> v.min() + given.random.nextInt((int) (v.max() - v.min()) + 1))
                    .toArray());
            assertTrueOutcome(given.solver.outcome(given.network, sinks, between), sinks, given);
        });
    }

    @ParameterizedTest
    @EnumSource
    void theProofHoldsAndNeedsEveryScenario(Variant variant) {
        forEachCase(variant, 30, given -> {
            Plan plan = given.solver.solve(given.network);
            List<Outcome> outcomes = given.solver.proof(plan);
            outcomes.forEach(outcome -> assertTrueOutcome(outcome, plan.sinks(), given));
            List<Scenario> proof = outcomes.stream().map(Outcome::scenario).toList();
            assertClose(proof.isEmpty() ? 0 : given.truth.leastRegret(proof), plan.maxRegret());
            for (int left = 0; proof.size() > 1 && left < proof.size(); left++) {
                List<Scenario> fewer = new ArrayList<>(proof);
                fewer.remove(left);
                assertThat(given.truth.leastRegret(fewer)).isLessThan(plan.maxRegret() - BruteForce.TOLERANCE);
            }
        });
    }

    private static void forEachCase(Variant variant, int cases, Property property) {
        for (int seed = 0; seed < cases * RandomTrees.EFFORT; seed++) {
            Random random = new Random(seed * 7919L + variant.name().hashCode());
            Network tree = RandomTrees.tree(random, variant.cost == Cost.CENTER ? 6 : 8, 4);
            Network network = (variant.forbiddenShare < 0
                            ? tree
                            : RandomTrees.withRules(tree, random, variant.forbiddenShare))
                    .withSettings(tree.settings().withCost(variant.cost).withEmptyRooms(variant.emptyRooms));
            try {
                property.check(new Case(network, new BruteForce(network), new Solver().method(variant.method), random));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed " + seed + ", " + network, failure);
            }
        }
    }

    private static void assertTrueFigures(Plan plan, Case given) {
        BruteForce truth = given.truth;
        assertClose(plan.maxRegret(), truth.maxRegret(plan.sinks()));
        assertClose(plan.lowerBound(), truth.leastRegret(truth.corners));
        assertClose(plan.timeAtMin(), truth.time(plan.sinks(), Scenario.allMin(given.network)));
        assertClose(plan.timeAtMax(), truth.time(plan.sinks(), Scenario.allMax(given.network)));
        assertClose(plan.bestTimeAtMin(), truth.best(Scenario.allMin(given.network)));
        assertClose(plan.bestTimeAtMax(), truth.best(Scenario.allMax(given.network)));
        assertThat(plan.worstCase().scenario()).isIn(truth.corners);
        assertClose(plan.worstCase().regret(), plan.maxRegret());
        assertTrueOutcome(plan.worstCase(), plan.sinks(), given);
    }

    private static void assertTrueOutcome(Outcome outcome, List<Sink> sinks, Case given) {
        assertClose(outcome.time(), given.truth.time(sinks, outcome.scenario()));
        assertClose(outcome.bestTime(), given.truth.best(outcome.scenario()));
        assertClose(outcome.bestTime(), given.truth.time(outcome.bestSinks(), outcome.scenario()));
        assertUsesAllSinks(outcome.bestSinks(), given.network);
    }

    private static void assertUsesAllSinks(List<Sink> sinks, Network network) {
        ExitRules.requireObeyed(network, Routes.of(Building.of(network), sinks).sinks());
        long permitted = network.vertices().stream()
                .filter(v -> v.exit() != ExitRule.FORBIDDEN)
                .count();
        assertThat(sinks).hasSize((int) Math.min(network.settings().k(), permitted));
    }

    private static void assertWellPlaced(Sink sink, double regret, BruteForce truth) {
        int block = truth.block(sink);
        assertClose(
                truth.timeAtMaxWithin(regret, block, sink.place()),
                truth.cheapestPlace(block, place -> truth.timeAtMaxWithin(regret, block, place)));
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(BruteForce.TOLERANCE));
    }
}
