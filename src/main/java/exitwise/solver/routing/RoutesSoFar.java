package exitwise.solver.routing;

import exitwise.model.graph.FluidModel;
import exitwise.model.graph.RouteForest;
import exitwise.model.graph.WalkGraph;
import java.util.Arrays;

/**
 * The best plan so far and all that is known about it, which is true at every moment. A method fills it in on the
 * calling thread. Until a method has looked for a rival, the plan is its own.
 */
public final class RoutesSoFar {
    private FluidModel model;
    private Rival atMin;
    private Rival atMax;
    private Rival worst;
    private double leastAtMin;
    private double leastAtMax;
    private double lowerBound;
    private double provenRegret = Double.POSITIVE_INFINITY;
    private boolean knowsAtMin;
    private boolean knowsAtMax;
    private int changes;

    public RoutesSoFar(RouteForest first) {
        model = new FluidModel(first);
        atMin = new Rival(first.graph().allMin(), model);
        atMax = new Rival(first.graph().allMax(), model);
        worst = atMax;
    }

    public WalkGraph graph() {
        return plan().graph();
    }

    public RouteForest plan() {
        return model.plan();
    }

    public FluidModel model() {
        return model;
    }

    public Rival atMin() {
        return atMin;
    }

    public Rival atMax() {
        return atMax;
    }

    public boolean knowsAtMin() {
        return knowsAtMin;
    }

    public boolean knowsAtMax() {
        return knowsAtMax;
    }

    /** Returns the scenario of the most regret known for the plan. */
    public Rival worst() {
        Rival extreme = atMin.lateness(model) > atMax.lateness(model) + Rival.TIE ? atMin : atMax;
        return worst.lateness(model) > extreme.lateness(model) + Rival.TIE ? worst : extreme;
    }

    /** Returns a proven bound under every plan's time with all rooms at their min. */
    public double leastAtMin() {
        return leastAtMin;
    }

    /** Returns a proven bound under every plan's time with all rooms full. */
    public double leastAtMax() {
        return leastAtMax;
    }

    /** Returns a proven bound over the plan's regret. More people never make a plan faster, which gives one at once. */
    public double maxRegret() {
        double proven = Math.min(provenRegret, model.time(atMax.people()) - leastAtMin);
        return Math.max(proven, worst().lateness(model));
    }

    /** Returns a proven bound under every plan's regret. */
    public double lowerBound() {
        return Math.min(lowerBound, maxRegret());
    }

    /** Counts what has been learnt, so that a listener is told only of news. */
    public int changes() {
        return changes;
    }

    /** Replaces the plan, with a bad case for it and a proven bound over its regret, which may be infinite. */
    public void adopt(RouteForest plan, Rival badCase, double regretAtMost) {
        model = plan.equals(plan()) ? model : new FluidModel(plan);
        worst = badCase.orFaster(model);
        provenRegret = regretAtMost;
        atMin = atMin.orFaster(model);
        atMax = atMax.orFaster(model);
        changes++;
    }

    /** Takes a plan as the rival with all rooms at their min, unless it is slower than the one known. */
    public void knowAtMin(RouteForest plan) {
        atMin = noSlower(atMin, plan);
        knowsAtMin = true;
    }

    public void knowAtMax(RouteForest plan) {
        atMax = noSlower(atMax, plan);
        knowsAtMax = true;
    }

    /** Takes a plan that is no slower as the rival of the worst case. */
    public void tidyWorst(RouteForest plan) {
        Rival tidy = noSlower(worst(), plan);
        worst = tidy;
        atMin = Arrays.equals(tidy.people(), atMin.people()) ? tidy : atMin;
        atMax = Arrays.equals(tidy.people(), atMax.people()) ? tidy : atMax;
    }

    public void boundTimes(double atMinAtLeast, double atMaxAtLeast) {
        leastAtMin = Math.max(leastAtMin, atMinAtLeast);
        leastAtMax = Math.max(leastAtMax, atMaxAtLeast);
        changes++;
    }

    public void boundRegret(double atLeast) {
        lowerBound = Math.max(lowerBound, atLeast);
        changes++;
    }

    private Rival noSlower(Rival known, RouteForest plan) {
        changes++;
        Rival other = new Rival(known.people(), plan);
        return other.time() <= known.time() + Rival.TIE ? other : known;
    }
}
