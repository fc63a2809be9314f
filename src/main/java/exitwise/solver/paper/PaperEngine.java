package exitwise.solver.paper;

import exitwise.solver.core.Borders;
import exitwise.solver.core.Corner;
import exitwise.solver.core.Engine;
import exitwise.solver.core.Fastest;
import exitwise.solver.core.Placement;
import exitwise.solver.core.Problem;
import exitwise.solver.core.Progress;
import exitwise.solver.core.ShortWalks;
import exitwise.solver.core.SpareSinks;
import exitwise.solver.core.Tree;
import exitwise.solver.core.TreeBranch;
import exitwise.solver.core.Verdict;
import exitwise.solver.core.Workers;
import exitwise.solver.oracle.MonotoneCost;
import java.util.function.Predicate;

/**
 * Minmax-regret k-sink location as in section 6: the partitioner finds Θ_OPT with the cost Θ, and the plan with the cost
 * r̄. Exact, in O(B² k² (k + log n + log L)² n² log n) for B steps of bisection and edges of at most L ticks.
 */
public final class PaperEngine implements Engine {
    private final Problem problem;
    private final Workers oneThread;
    private final Progress progress;
    private final Partitioner partitioner;
    private final LocalRegret localRegret;

    public PaperEngine(Problem problem, Workers workers, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        oneThread = workers.alone();
        partitioner = partitionerFor(problem.tree());
        localRegret = new LocalRegret(problem.rooms(), partitioner);
    }

    @Override
    public Fastest fastest(Corner corner) {
        Partitioner.Result result = partitioner.cheapest(new EvacuationTime(problem.rooms(), corner));
        return new Fastest(corner, result.placement(), seconds(result.cost()));
    }

    @Override
    public Placement tidy(Fastest fastest) {
        return tidy(fastest.placement(), fastest.corner(), new EvacuationTime(problem.rooms(), fastest.corner()));
    }

    @Override
    public Verdict judge(Placement placement) {
        LocalRegret.Worst worst = worst(placement);
        return new Verdict(placement, seconds(worst.regret()), fastest(worst.scenario()));
    }

    @Override
    public Verdict leastRegret() {
        return judge(partitioner
                .cheapest(localRegret, 0, bound -> progress.bounded(seconds(bound)))
                .placement());
    }

    /** A third run breaks ties, on the cost that is Θ at all-max where r̄ is within the optimum, and else infinite. */
    @Override
    public Verdict tidy(Verdict optimal) {
        double leastRegret = worst(optimal.placement()).regret();
        Corner allMax = problem.rooms().allMax();
        MonotoneCost timeAtMax = new EvacuationTime(problem.rooms(), allMax);
        MonotoneCost tieBreak =
                branch -> localRegret.of(branch) <= leastRegret ? timeAtMax.of(branch) : Double.POSITIVE_INFINITY;
        Placement fastest = partitioner
                .cheapest(tieBreak, localRegret.optimum(allMax, 0), bound -> {})
                .placement();
        return judge(tidy(fastest, allMax, tieBreak));
    }

    private Placement tidy(Placement placement, Corner corner, MonotoneCost cost) {
        Placement withAllSinks = SpareSinks.add(placement, problem, corner, oneThread.budget());
        Predicate<TreeBranch> acceptable = branch -> Double.isFinite(cost.of(branch.view(1)));
        return ShortWalks.of(
                Borders.balance(withAllSinks, problem, corner, acceptable, oneThread.budget()),
                problem,
                corner,
                acceptable,
                oneThread,
                block -> partitionerFor(block.tree()).cheapest(cost).placement());
    }

    /** Lemma 6 (b): a plan's max regret is the largest local regret. If that is 0, every scenario shows it. */
    private LocalRegret.Worst worst(Placement placement) {
        LocalRegret.Worst worst = new LocalRegret.Worst(problem.rooms().allMax(), 0);
        for (TreeBranch branch : placement.branches()) {
            oneThread.budget().poll();
            worst = localRegret.worst(branch.view(1), worst);
        }
        return worst;
    }

    private Partitioner partitionerFor(Tree tree) {
        return new Partitioner(tree, 1, oneThread.budget());
    }

    private double seconds(double ticks) {
        return problem.ticks().seconds((long) ticks);
    }
}
