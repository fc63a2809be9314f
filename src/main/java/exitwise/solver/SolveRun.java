package exitwise.solver;

import exitwise.model.Cost;
import exitwise.model.Objective;
import exitwise.model.Outcome;
import exitwise.model.Plan;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.solver.center.CenterEngine;
import exitwise.solver.core.Corner;
import exitwise.solver.core.Engine;
import exitwise.solver.core.Fastest;
import exitwise.solver.core.Placement;
import exitwise.solver.core.Problem;
import exitwise.solver.core.Sinks;
import exitwise.solver.core.TreeBranch;
import exitwise.solver.core.Verdict;
import exitwise.solver.core.Workers;
import exitwise.solver.paper.PaperEngine;
import exitwise.solver.scenarios.ScenarioEngine;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** The steps of one call to the {@link Solver}, whatever the engine. */
final class SolveRun {
    private final Problem problem;
    private final Method method;
    private final Objective objective;
    private final Workers workers;
    private final BestSoFar standing;

    SolveRun(Problem problem, Method method, Objective objective, Workers workers) {
        this.problem = problem;
        this.method = method;
        this.objective = objective;
        this.workers = workers;
        standing = new BestSoFar(problem, objective);
    }

    BestSoFar standing() {
        return standing;
    }

    Plan solve() {
        try {
            Engine engine = startEngine();
            if (objective == Objective.REGRET) {
                Verdict optimal = engine.leastRegret();
                standing.bounded(optimal.regret());
                standing.accept(optimal);
                Verdict tidied = engine.tidy(optimal);
                standing.accept(tidied);
                standing.accept(withTidyRival(engine, tidied));
            } else {
                Placement fastest = engine.tidy(engine.fastest(standing.scenario()));
                standing.settle(fastest, null);
                compareWithOptimum(engine, fastest);
            }
            return standing.finished(true);
        } catch (CancellationException stopped) {
            return standing.unfinished();
        }
    }

    Plan evaluate(List<Sink> sinks) {
        Placement placement = new Sinks(problem).placement(sinks);
        standing.settle(placement, sinks);
        try {
            Engine engine = startEngine();
            double excess = compareWithOptimum(engine, placement);
            if (objective != Objective.REGRET) {
                Corner corner = standing.scenario();
                excess = problem.cost(placement.branches(), corner)
                        - engine.fastest(corner).time();
            }
            return standing.finished(excess <= costOfRoundedOffset(sinks, placement));
        } catch (CancellationException stopped) {
            return standing.unfinished();
        }
    }

    /** Compares the sinks with the best plan, in a problem whose intervals hold one scenario. */
    Outcome outcome(List<Sink> sinks) {
        return outcome(engine(), new Sinks(problem).placement(sinks).branches(), Corner.ALL_MIN);
    }

    /** Finds the best plan, in a problem whose intervals hold one scenario. */
    Outcome fastest() {
        Engine engine = engine();
        Fastest best = engine.fastest(Corner.ALL_MIN);
        List<Sink> sinks = new Sinks(problem).of(engine.tidy(best));
        return new Outcome(problem.rooms().scenario(Corner.ALL_MIN), best.time(), best.time(), sinks);
    }

    List<Outcome> proof(Plan plan) {
        Engine.Proving engine = defaultEngine();
        List<TreeBranch> branches = new Sinks(problem).placement(plan.sinks()).branches();
        return engine.proof(plan.lowerBound()).stream()
                .map(corner -> outcome(engine, branches, corner))
                .toList();
    }

    private Outcome outcome(Engine engine, List<TreeBranch> branches, Corner corner) {
        Fastest rival = engine.fastest(corner);
        List<Sink> bestSinks = new Sinks(problem).of(engine.tidy(rival));
        return new Outcome(problem.rooms().scenario(corner), problem.cost(branches, corner), rival.time(), bestSinks);
    }

    /** Works out the figures of the settled plan, and returns by how much its max regret exceeds the least. */
    private double compareWithOptimum(Engine engine, Placement placement) {
        Verdict verdict = engine.judge(placement);
        standing.accept(verdict);
        standing.accept(withTidyRival(engine, verdict));
        double least = engine.leastRegret().regret();
        standing.bounded(least);
        return verdict.regret() - least;
    }

    private static Verdict withTidyRival(Engine engine, Verdict verdict) {
        Fastest rival = verdict.rival();
        return new Verdict(
                verdict.placement(), verdict.regret(), new Fastest(rival.corner(), engine.tidy(rival), rival.time()));
    }

    /**
     * Returns what the rounding of a given offset can cost. A plan file keeps nine decimals of it, and a double about 16
     * digits, which is less than a long count of ticks. So a tie is judged to that precision, and no finer.
     */
    private double costOfRoundedOffset(List<Sink> sinks, Placement placement) {
        Settings settings = problem.network().settings();
        double step = new Sinks(problem).offsetPrecision(sinks);
        double seconds = settings.travelTime(step);
        if (settings.cost() == Cost.EVACUATION) {
            return step == 0
                    ? 0
                    : seconds
                            + 4
                                    * Math.ulp(problem.cost(
                                            placement.branches(),
                                            problem.rooms().allMax()));
        }
        double heaviest = IntStream.range(0, problem.rooms().count())
                .mapToDouble(
                        room -> problem.rooms().people(room, problem.rooms().allMax()))
                .max()
                .orElse(0);
        return 2
                * heaviest
                * Math.max(
                        Math.max(seconds, settings.travelTime(Sinks.OFFSET_STEP)),
                        problem.ticks().seconds(1));
    }

    private Engine startEngine() {
        Engine engine = engine();
        standing.knowAtMin(engine.fastest(Corner.ALL_MIN));
        standing.knowAtMax(engine.fastest(problem.rooms().allMax()));
        return engine;
    }

    private Engine engine() {
        if (method == Method.SCENARIOS) {
            return defaultEngine();
        }
        return problem.network().settings().cost() == Cost.CENTER
                ? new CenterEngine(problem, true, workers.budget(), standing)
                : new PaperEngine(problem, workers, standing);
    }

    private Engine.Proving defaultEngine() {
        return problem.network().settings().cost() == Cost.CENTER
                ? new CenterEngine(problem, false, workers.budget(), standing)
                : new ScenarioEngine(problem, workers, standing);
    }
}
