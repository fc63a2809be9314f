package exitwise.solver.search.planner;

import static exitwise.model.graph.WalkGraph.NONE;

import exitwise.model.graph.RateLists;
import exitwise.model.graph.WalkGraph;
import java.util.Arrays;

/**
 * The fluid model of a {@link WorkingPlan} in one scenario, kept up to date. Each place keeps the rate that it sends
 * on, so a change costs only the places that it affects. It is exact, except that a rate of very many steps has its
 * early ones evened out, which bounds the cost of a place.
 */
final class ScenarioFlow {
    /** Stands for the warden in a room that is checked, so that the walk shows in the rates. */
    private static final double WARDEN = 1e-9;

    /** Lists that changes have outdated may fill this many times the space of those in use. */
    private static final int WASTE = 3;

    private final WorkingPlan plan;
    private final CoreGraph core;
    private final WalkGraph graph;
    private final RateLists rates = new RateLists();
    private final double[] people;
    private final double[] delay;
    private final int[] fromDeadEnds;
    private final int fixedSpace;
    private final int mostSteps;
    private int mostSpace;

    /** What each place sends on, as it arrives at the next; for an exit, all that arrives. */
    private final int[] sent;

    private final int[] sentBefore;
    private int spaceBefore;

    /** Each exit's part of the soft sum, by its slot, as it was kept and as the change makes it. */
    private final double[] soft;

    private final double[] softAfter;

    ScenarioFlow(CoreGraph core, WorkingPlan plan, double[] scenario, int mostSteps) {
        this.plan = plan;
        this.core = core;
        graph = core.graph();
        WalkGraph whole = core.whole();
        this.mostSteps = mostSteps;
        double[] walkers = new double[whole.size()];
        Arrays.setAll(walkers, v -> scenario[v] == 0 && whole.counts(v, 0) ? WARDEN : scenario[v]);
        int empty = rates.mark();
        int[] arriving = new int[whole.size()];
        for (int v : core.folded()) {
            int arc = core.foldedArc(v);
            int leaving = rates.queue(
                    arriving[v], RateLists.EMPTY, whole.delay(v), walkers[v], whole.capacity(arc), whole.time(arc));
            arriving[whole.head(arc)] = rates.coarsened(rates.sum(arriving[whole.head(arc)], leaving), mostSteps);
        }
        int n = graph.size();
        people = new double[n];
        delay = new double[n];
        fromDeadEnds = new int[n];
        for (int v = 0; v < n; v++) {
            int place = core.place(v);
            people[v] = place == NONE ? 0 : walkers[place];
            delay[v] = graph.delay(v);
            fromDeadEnds[v] = place == NONE ? RateLists.EMPTY : arriving[place];
        }
        rates.keepOnly(fromDeadEnds, empty);
        fixedSpace = rates.mark();
        sent = new int[n];
        sentBefore = new int[n];
        soft = new double[plan.exitCount()];
        softAfter = new double[plan.exitCount()];
    }

    /** Works everything out afresh. Every place must be affected. */
    void reload() {
        rates.release(fixedSpace);
        update();
        mostSpace = 0;
        keep();
    }

    /** Gives up the means to undo. */
    void keep() {
        System.arraycopy(softAfter, 0, soft, 0, soft.length);
        if (rates.mark() > mostSpace) {
            rates.keepOnly(sent, fixedSpace);
            mostSpace = rates.mark() + WASTE * (rates.mark() - fixedSpace + graph.size());
        }
    }

    /** Follows the plan's change. */
    void update() {
        spaceBefore = rates.mark();
        for (int i = 0; i < plan.affectedCount(); i++) {
            int v = plan.affected(i);
            int some = RateLists.EMPTY;
            int rest = fromDeadEnds[v];
            for (int j = plan.firstFeeder(i); j < plan.firstFeeder(i + 1); j++) {
                rest = rates.coarsened(rates.sum(rest, some), mostSteps);
                some = rates.coarsened(sent[plan.feeder(j)], mostSteps);
            }
            int arc = plan.arc(v);
            sentBefore[i] = sent[v];
            sent[v] = arc == NONE
                    ? rates.sum(some, rest)
                    : rates.queue(some, rest, delay[v], people[v], core.capacity(arc), graph.time(arc));
        }
    }

    void undo() {
        for (int i = 0; i < plan.affectedCount(); i++) {
            sent[plan.affected(i)] = sentBefore[i];
        }
        rates.release(spaceBefore);
    }

    /** Returns when everyone is out. */
    double time() {
        double last = 0;
        for (int slot = 0; slot < plan.exitCount(); slot++) {
            last = Math.max(last, end(plan.exit(slot)));
        }
        return last;
    }

    double personSeconds() {
        double sum = 0;
        for (int slot = 0; slot < plan.exitCount(); slot++) {
            int exit = plan.exit(slot);
            sum += rates.personSeconds(sent[exit]) + people[exit] * delay[exit];
        }
        return sum;
    }

    /**
     * Returns a sum whose logarithm is a soft maximum of everyone's time. Each exit adds e^((t - zero) sharpness) at its
     * last arrival, and the mean of that over its stream, so a second queue that ends just before the first shows too.
     */
    double soften(double zero, double sharpness) {
        double sum = 0;
        for (int slot = 0; slot < soft.length; slot++) {
            soft[slot] = softPart(plan.exit(slot), zero, sharpness);
            sum += soft[slot];
        }
        return sum;
    }

    /** Returns that sum after the plan's change, for the same zero and sharpness. */
    double softSum(double zero, double sharpness) {
        double sum = 0;
        for (int slot = 0; slot < soft.length; slot++) {
            int exit = plan.exit(slot);
            softAfter[slot] = plan.isAffected(exit) ? softPart(exit, zero, sharpness) : soft[slot];
            sum += softAfter[slot];
        }
        return sum;
    }

    private double softPart(int exit, double zero, double sharpness) {
        double stream = 0;
        double rate = 0;
        double peak = 0;
        for (int pair = sent[exit]; rates.time(pair) < Double.POSITIVE_INFINITY; pair += 2) {
            stream -= rates.change(pair) * PoolCost.exp((rates.time(pair) - zero) * sharpness);
            rate += rates.change(pair);
            peak = rate > peak ? rate : peak;
        }
        return PoolCost.exp((end(exit) - zero) * sharpness) + (stream > 0 && peak > 0 ? stream / peak : 0);
    }

    private double end(int exit) {
        return Math.max(rates.end(sent[exit]), people[exit] > 0 ? delay[exit] : 0);
    }
}
