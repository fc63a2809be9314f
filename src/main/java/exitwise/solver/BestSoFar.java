package exitwise.solver;

import exitwise.model.Objective;
import exitwise.model.Outcome;
import exitwise.model.Plan;
import exitwise.model.Sink;
import exitwise.solver.core.Corner;
import exitwise.solver.core.Fastest;
import exitwise.solver.core.NearestSinks;
import exitwise.solver.core.Placement;
import exitwise.solver.core.Problem;
import exitwise.solver.core.Progress;
import exitwise.solver.core.Sinks;
import exitwise.solver.core.SpareSinks;
import exitwise.solver.core.TreeBranch;
import exitwise.solver.core.Verdict;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The best plan so far and all that is proven about it. At any moment it can be written up as a {@link Plan}. */
final class BestSoFar implements Progress {
    /** What an unfinished plan may spend on placing the sinks that it does not use yet. */
    private static final Duration TIME_FOR_SPARE_SINKS = Duration.ofMillis(50);

    private final Problem problem;
    private final Objective objective;
    private Placement placement;
    private double timeOfPlacement;
    private boolean settled;
    private @Nullable List<Sink> givenSinks;
    private @Nullable Verdict verdict;
    private @Nullable Fastest atMin;
    private @Nullable Fastest atMax;
    private double lowerBound;
    private int changes;

    BestSoFar(Problem problem, Objective objective) {
        this.problem = problem;
        this.objective = objective;
        placement = NearestSinks.place(problem.tree(), NearestSinks.existing(problem.tree()));
        timeOfPlacement = Double.POSITIVE_INFINITY;
    }

    /** Returns the scenario that the objective names; all-max, which bounds the regret, if it names none. */
    Corner scenario() {
        return objective == Objective.MIN ? Corner.ALL_MIN : problem.rooms().allMax();
    }

    /** Counts what has been learnt, so that a listener is told only of news. */
    int changes() {
        return changes;
    }

    void knowAtMin(Fastest fastest) {
        atMin = fastest;
        found(fastest.placement());
    }

    void knowAtMax(Fastest fastest) {
        atMax = fastest;
        found(fastest.placement());
    }

    /** Fixes the plan; from now on only its figures change. Given sinks are reported just as they were given. */
    void settle(Placement chosen, @Nullable List<Sink> given) {
        placement = chosen;
        givenSinks = given;
        verdict = null;
        settled = true;
        changes++;
    }

    /** Takes the exact figures of the settled plan. */
    void accept(Verdict exact) {
        placement = exact.placement();
        verdict = exact;
        changes++;
    }

    private void found(Placement candidate) {
        changes++;
        if (!settled && verdict == null) {
            double time = problem.cost(candidate.branches(), scenario());
            if (time < timeOfPlacement) {
                placement = candidate;
                timeOfPlacement = time;
            }
        }
    }

    @Override
    public void judged(Verdict candidate) {
        double toBeat = verdict == null ? timeOfPlacement - leastBestTime() : verdict.regret();
        if (!settled && candidate.regret() <= toBeat) {
            accept(candidate);
        }
    }

    @Override
    public void bounded(double bound) {
        if (bound > lowerBound) {
            lowerBound = bound;
            changes++;
        }
    }

    Plan finished(boolean optimal) {
        return plan(placement, optimal, true);
    }

    Plan unfinished() {
        Placement shown =
                settled ? placement : SpareSinks.addSome(placement, problem, scenario(), TIME_FOR_SPARE_SINKS);
        return plan(shown, false, false);
    }

    private Plan plan(Placement shown, boolean optimal, boolean finished) {
        Sinks sinks = new Sinks(problem);
        List<TreeBranch> branches = shown.branches();
        double timeAtMax = problem.cost(branches, problem.rooms().allMax());
        double maxRegret = verdict == null ? timeAtMax - leastBestTime() : verdict.regret();
        Fastest rival = verdict != null
                ? verdict.rival()
                : Stream.of(atMax, atMin)
                        .filter(Objects::nonNull)
                        .max(Comparator.comparingDouble(known -> problem.cost(branches, known.corner()) - known.time()))
                        .orElse(null);
        Outcome worstCase = rival == null
                ? null
                : new Outcome(
                        problem.rooms().scenario(rival.corner()),
                        problem.cost(branches, rival.corner()),
                        rival.time(),
                        sinks.of(rival.placement()));
        return new Plan(
                problem.network(),
                objective,
                givenSinks == null ? sinks.of(shown) : givenSinks,
                optimal,
                finished,
                maxRegret,
                Math.min(lowerBound, maxRegret),
                problem.cost(branches, Corner.ALL_MIN),
                timeAtMax,
                atMin == null ? null : atMin.time(),
                atMax == null ? null : atMax.time(),
                worstCase);
    }

    private double leastBestTime() {
        return atMin == null ? 0 : atMin.time();
    }
}
