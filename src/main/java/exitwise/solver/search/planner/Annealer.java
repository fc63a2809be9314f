package exitwise.solver.search.planner;

import static exitwise.solver.routing.Rival.TIE;

import exitwise.model.ExitRule;
import exitwise.solver.core.Budget;
import java.util.stream.IntStream;

/**
 * Simulated annealing of a {@link WorkingPlan} under a {@link PoolCost}. It counts steps and draws from a seed, so the
 * same input gives the same plan. It guarantees only that the result is no later than the start.
 */
final class Annealer {
    /** Temperatures, and the least softness of the maximum, as parts of the evacuation time. */
    private static final double HOT = 0.02;

    private static final double COLD = 0.0004;
    private static final double LEAST_SOFTNESS = 0.002;
    private static final double SOFTNESS_PER_DEGREE = 2;

    private static final int STAGES = 12;
    private static final int STEPS_PER_EXIT_MOVE = 6;
    private static final int STEPS_PER_POLL = 16;
    private static final int MOST_SWAPS = 16;
    private static final int LEAST_STEPS_PER_SWAP = 100;

    /** The quantiles of the exponential distribution, by which the Metropolis rule lets the cost rise. */
    private static final double[] RISES = IntStream.range(0, 1024)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024))
            .toArray();

    private final WorkingPlan plan;
    private final PoolCost cost;
    private final RouteMoves moves;
    private final Budget budget;
    private final double enough;
    private final int mostSwaps;
    private int[] best;
    private double leastLateness;

    /** Starts from the plan as it is, and will stop at a lateness that is enough. */
    Annealer(CoreGraph core, WorkingPlan plan, PoolCost cost, RouteMoves moves, double enough, Budget budget) {
        this.plan = plan;
        this.cost = cost;
        this.moves = moves;
        this.enough = enough + TIE;
        this.budget = budget;
        long spareSites = (long) core.graph().placesWith(ExitRule.ALLOWED).length - core.newExits();
        mostSwaps = (int) Math.min(MOST_SWAPS, 3 * spareSites * core.newExits());
        best = plan.arcs();
        leastLateness = cost.lateness();
    }

    /** Anneals, from a heat of 1 for a poor start or less for a good one, and leaves the plan at the best that it met. */
    void run(int steps, double heat) {
        boolean movingExits = mostSwaps > 0;
        if (movingExits) {
            // A door that has just moved looks bad until the borders follow it, so each swap gets a short run.
            int swaps = Math.max(1, Math.min(mostSwaps, steps / LEAST_STEPS_PER_SWAP));
            int each = steps / swaps;
            cool(each, heat, false);
            for (int swap = 0; swap < swaps && leastLateness > enough; swap++) {
                plan.load(best);
                if (moves.moveExitAtRandom(false)) {
                    plan.keep();
                    cost.reload();
                    remember();
                    cool(each, heat / 2, false);
                }
            }
            restoreBest();
        }
        cool(movingExits ? steps / 2 : steps, heat, movingExits);
        restoreBest();
    }

    private void restoreBest() {
        plan.load(best);
        cost.reload();
    }

    private void cool(int steps, double heat, boolean movingExits) {
        double cooling = StrictMath.pow(COLD / (HOT * heat), 1.0 / (STAGES - 1));
        double temperature = HOT * heat;
        for (int stage = 0; stage < STAGES; stage++, temperature *= cooling) {
            double seconds = Math.max(TIE, cost.meanTime());
            cost.soften(seconds * Math.max(LEAST_SOFTNESS, SOFTNESS_PER_DEGREE * temperature));
            for (int step = 0; step <= steps / STAGES && leastLateness > enough; step++) {
                if (step % STEPS_PER_POLL == 0) {
                    budget.poll();
                }
                boolean exitsTurn = plan.unusedCount() == 0 || step % STEPS_PER_EXIT_MOVE == 0;
                boolean moved = (movingExits && exitsTurn) ? moves.moveExitAtRandom(true) : moves.shiftAtRandom();
                if (!moved) {
                    plan.undo();
                } else if (cost.keepIfWithin(
                        seconds * temperature * RISES[moves.random().nextInt(RISES.length)])) {
                    remember();
                }
            }
        }
    }

    private void remember() {
        double lateness = cost.lateness();
        if (lateness < leastLateness - TIE) {
            leastLateness = lateness;
            best = plan.arcs();
        }
    }
}
