package exitwise.solver.search.planner;

import static exitwise.model.graph.WalkGraph.NONE;
import static exitwise.model.graph.WalkGraph.reverse;
import static exitwise.solver.routing.Rival.TIE;

import exitwise.model.graph.FluidModel;
import exitwise.model.graph.RouteForest;
import exitwise.model.graph.WalkGraph;
import exitwise.solver.core.Budget;
import java.util.List;

/**
 * Slides each new exit along its corridor, or off its place into one, to where its own zone is least late over the
 * pool. A side's time grows second for second with its walk, so the best point is where the two sides are as late.
 */
final class ExitSlider {
    /** An exit that would be nearer to an end than this share of the length goes on that end. */
    private static final double LEAST_SHARE = 1e-5;

    private ExitSlider() {}

    static RouteForest slide(RouteForest start, List<Deadline> pool, Budget budget) {
        WalkGraph graph = start.graph();
        FluidModel best = new FluidModel(start);
        for (int exit : start.exits()) {
            FluidModel before = best;
            RouteForest plan = before.plan();
            double least = zoneLateness(before, exit, pool);
            for (int arc : graph.leaving(exit)) {
                boolean inZone = plan.arc(graph.head(arc)) == reverse(arc);
                if (inZone && graph.mayHoldExit(arc) && (plan.isExit(exit) || plan.arc(exit) == arc)) {
                    budget.poll();
                    FluidModel halfway = new FluidModel(withExitAt(plan, arc, 0.5));
                    double lead = lateness(halfway, graph.head(arc), pool) - lateness(halfway, exit, pool);
                    FluidModel slid = new FluidModel(withExitAt(plan, arc, 0.5 + lead / (2 * graph.time(arc))));
                    double late = zoneLateness(slid, exit, pool);
                    if (late < least - TIE) {
                        least = late;
                        best = slid;
                    }
                }
            }
        }
        return best.plan();
    }

    private static RouteForest withExitAt(RouteForest plan, int inside, double shareOfTail) {
        int tail = plan.graph().tail(inside);
        int head = plan.graph().head(inside);
        int[] arc = plan.arcs();
        double[] share = plan.shares();
        arc[tail] = shareOfTail < LEAST_SHARE ? NONE : inside;
        arc[head] = shareOfTail > 1 - LEAST_SHARE ? NONE : reverse(inside);
        share[tail] = shareOfTail;
        share[head] = 1 - shareOfTail;
        return new RouteForest(plan.graph(), arc, share);
    }

    private static double zoneLateness(FluidModel model, int place, List<Deadline> pool) {
        double latest = Double.NEGATIVE_INFINITY;
        for (int head : model.heads()) {
            if (exitOf(model, head) == exitOf(model, place)) {
                latest = Math.max(latest, lateness(model, head, pool));
            }
        }
        return latest;
    }

    /** Returns the place of an exit, or the lesser end of its corridor. */
    private static int exitOf(FluidModel model, int place) {
        RouteForest plan = model.plan();
        int head = model.branch(place);
        if (plan.isBesideExit(head)) {
            return Math.min(head, plan.graph().head(plan.arc(head)));
        }
        return plan.isExit(head) ? head : plan.next(head);
    }

    private static double lateness(FluidModel model, int head, List<Deadline> pool) {
        return pool.stream()
                .mapToDouble(each -> model.time(head, each.people()) - each.time())
                .max()
                .orElseThrow();
    }
}
