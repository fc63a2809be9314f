package exitwise.solver.scenarios;

import exitwise.solver.core.Borders;
import exitwise.solver.core.Budget;
import exitwise.solver.core.Corner;
import exitwise.solver.core.Engine;
import exitwise.solver.core.Fastest;
import exitwise.solver.core.Placement;
import exitwise.solver.core.Problem;
import exitwise.solver.core.Progress;
import exitwise.solver.core.Proofs;
import exitwise.solver.core.Rooms;
import exitwise.solver.core.ShortWalks;
import exitwise.solver.core.SpareSinks;
import exitwise.solver.core.TreeBranch;
import exitwise.solver.core.Verdict;
import exitwise.solver.core.Workers;
import exitwise.solver.scenarios.adversary.Adversary;
import exitwise.solver.scenarios.pass.Skeleton;
import exitwise.solver.scenarios.planner.Hindsight;
import exitwise.solver.scenarios.planner.Planner;
import exitwise.solver.scenarios.planner.ScenarioPool;
import exitwise.solver.scenarios.planner.Threat;
import exitwise.solver.scenarios.planner.TickRange;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Predicate;

/**
 * Minmax-regret k-sink location on a tree, by scenario generation (a cutting-plane method). The planner finds the
 * least regret that any plan has over a pool of scenarios, which is a lower bound. The adversary finds that plan's
 * true max regret, which is an upper bound, and adds the scenarios that show it.
 *
 * <p>Exact: it ends when the bounds meet, and the pool is then a proof. A round costs one {@link Planner} call and one
 * {@link Adversary} call. No polynomial bound on the rounds is known; a few dozen is many.
 */
public final class ScenarioEngine implements Engine.Proving {
    private static final Comparator<Threat> BY_REGRET = Comparator.comparingLong(Threat::regret);

    private final Problem problem;
    private final Rooms rooms;
    private final Workers workers;
    private final Budget budget;
    private final Progress progress;
    private final Hindsight hindsight;
    private final Adversary adversary;
    private final Planner planner;
    private ScenarioPool pool;
    private long lowerBound;

    public ScenarioEngine(Problem problem, Workers workers, Progress progress) {
        this.problem = problem;
        this.workers = workers;
        this.progress = progress;
        rooms = problem.rooms();
        budget = workers.budget();
        hindsight = new Hindsight(problem, budget);
        adversary = new Adversary(
                rooms, hindsight, hindsight.best(rooms.allMax()), problem.tree().diameter());
        planner = new Planner(hindsight.skeleton(), budget);
        pool = new ScenarioPool(List.of(
                new ScenarioPool.Entry(rooms.allMax(), adversary.bestAtMax()),
                new ScenarioPool.Entry(Corner.ALL_MIN, hindsight.atMin())));
    }

    @Override
    public Fastest fastest(Corner corner) {
        return fastest(new ScenarioPool.Entry(corner, hindsight.best(corner)));
    }

    @Override
    public Placement tidy(Fastest fastest) {
        Corner corner = fastest.corner();
        Placement withAllSinks = SpareSinks.add(fastest.placement(), problem, corner, budget);
        Placement balanced = Borders.balance(withAllSinks, problem, corner, branch -> true, budget);
        return ShortWalks.of(balanced, problem, corner, branch -> true, workers, block -> {
            Planner.Question question = plannerFor(block).ask(corner);
            return question.placement(question.leastSlack());
        });
    }

    @Override
    public Verdict judge(Placement placement) {
        long pooled = worstInPool(placement).regret();
        List<Threat> threats = adversary.above(pooled, placement, workers);
        return verdict(
                placement, threats.stream().mapToLong(Threat::regret).max().orElse(pooled));
    }

    @Override
    public Verdict leastRegret() {
        Placement optimal = closeBounds(bound -> false);
        // The pool proves the lower bound, so it holds a worst case of every optimal plan.
        return verdict(optimal, worstInPool(optimal));
    }

    @Override
    public Verdict tidy(Verdict optimal) {
        TieBreak.Result fastest = new TieBreak(rooms, adversary, lowerBound, workers)
                .improve(optimal.placement(), planner, pool, adversary.bestAtMax());
        Placement withAllSinks = SpareSinks.add(fastest.placement(), problem, rooms.allMax(), budget);
        Predicate<TreeBranch> withinRegret =
                branch -> adversary.above(lowerBound, branch, workers).isEmpty();
        Placement balanced = Borders.balance(withAllSinks, problem, rooms.allMax(), withinRegret, budget);
        TieBreak withinBlock = new TieBreak(rooms, adversary, lowerBound, workers.alone());
        Placement centred = ShortWalks.of(balanced, problem, rooms.allMax(), withinRegret, workers, block -> {
            Planner own = plannerFor(block);
            long leastPossible = own.ask(rooms.allMax()).leastSlack();
            return withinBlock
                    .improve(block, own, fastest.pool(), leastPossible)
                    .placement();
        });
        return verdict(centred, lowerBound);
    }

    @Override
    public List<Corner> proof(double seconds) {
        closeBounds(bound -> problem.ticks().seconds(bound) >= seconds);
        if (lowerBound == 0) {
            return List.of();
        }
        return Proofs.minimal(
                        pool.entries(),
                        some -> !planner.ask(new ScenarioPool(some), 0).isMetWith(lowerBound - 1))
                .stream()
                .map(ScenarioPool.Entry::corner)
                .toList();
    }

    /** Runs rounds until the bounds meet or the lower one is high enough, and returns the best plan seen. */
    private Placement closeBounds(LongPredicate isHighEnough) {
        Placement best = hindsight.placement(rooms.allMax(), adversary.bestAtMax());
        long upperBound = adversary.bestAtMax() - hindsight.atMin();
        while (lowerBound < upperBound) {
            Planner.Question question = planner.ask(pool, 0);
            lowerBound = question.slack(new TickRange(lowerBound, upperBound))
                    .probe(lowerBound)
                    .least();
            progress.bounded(problem.ticks().seconds(lowerBound));
            if (lowerBound == upperBound || isHighEnough.test(lowerBound)) {
                break;
            }
            Placement placement = question.placement(lowerBound);
            List<Threat> threats = adversary.above(lowerBound, placement, workers);
            if (threats.isEmpty()) {
                return placement;
            }
            Threat worst = Collections.max(threats, BY_REGRET);
            if (worst.regret() < upperBound) {
                best = placement;
                upperBound = worst.regret();
                progress.judged(verdict(placement, worst));
            }
            pool = pool.with(threats);
        }
        return best;
    }

    private Threat worstInPool(Placement placement) {
        List<TreeBranch> branches = placement.branches();
        List<Threat> threats = workers.map(pool.entries(), entry -> {
            long time = TreeBranch.slowestTicks(branches, rooms, entry.corner());
            return new Threat(entry, time - entry.best());
        });
        return Collections.max(threats, BY_REGRET);
    }

    private Planner plannerFor(Placement block) {
        return new Planner(new Skeleton(block.tree(), rooms, 0), budget);
    }

    /** Picks the worst case by the plan alone, not by the pool, so that solving and evaluating show the same one. */
    private Verdict verdict(Placement placement, long maxRegret) {
        if (maxRegret == 0) {
            return verdict(placement, new Threat(new ScenarioPool.Entry(rooms.allMax(), adversary.bestAtMax()), 0));
        }
        for (TreeBranch branch : placement.branches()) {
            Optional<Threat> worst = adversary.above(maxRegret - 1, branch, workers);
            if (worst.isPresent()) {
                return verdict(placement, worst.get());
            }
        }
        throw new IllegalStateException("No branch has the plan's max regret.");
    }

    private Verdict verdict(Placement placement, Threat worst) {
        return new Verdict(placement, problem.ticks().seconds(worst.regret()), fastest(worst.scenario()));
    }

    private Fastest fastest(ScenarioPool.Entry entry) {
        Placement placement = hindsight.placement(entry.corner(), entry.best());
        return new Fastest(entry.corner(), placement, problem.ticks().seconds(entry.best()));
    }
}
