package exitwise.solver.center;

import exitwise.solver.core.Budget;
import exitwise.solver.core.NearestSinks;
import exitwise.solver.core.Placement;
import exitwise.solver.core.Site;
import exitwise.solver.core.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Solves k-center as covering: under a bound on the cost, each vertex needs a sink within some radius. Take the vertex
 * whose radius ends deepest, and give it the shallowest permitted place in reach. On a tree that place serves every
 * vertex that any other would, so the count is the least, with forbidden places too. A test takes O(kn).
 */
final class Covering {
    /** Bisection ends this close, relative to the cost: far inside nine decimals, and outside rounding errors. */
    private static final double PRECISION = 1e-14;

    private final Tree tree;
    private final double secondsPerTick;
    private final Budget budget;
    private final List<Site> existing;
    private final long[] toExisting;
    private final long[] toNearest;
    private final long[] distance;
    private final long[] radius;

    Covering(Tree tree, double secondsPerTick, Budget budget) {
        this.tree = tree;
        this.secondsPerTick = secondsPerTick;
        this.budget = budget;
        existing = NearestSinks.existing(tree);
        toNearest = new long[tree.size()];
        distance = new long[tree.size()];
        radius = new long[tree.size()];
        Arrays.fill(toNearest, Long.MAX_VALUE);
        existing.forEach(this::open);
        toExisting = toNearest.clone();
    }

    /** Returns a cheapest placement, given a lower bound on its cost. */
    Placement cheapest(WeightedDistance cost, double atLeast) {
        Placement best = NearestSinks.place(tree, existing);
        double low = atLeast;
        double high = best.branches().stream()
                .mapToDouble(branch -> cost.of(branch.view(secondsPerTick)))
                .max()
                .orElse(0);
        double leastGap = high * PRECISION * PRECISION;
        List<Site> sites = existing;
        for (double bound = low; high - low > Math.max(leastGap, high * PRECISION); bound = low + (high - low) / 2) {
            double tried = bound;
            Optional<List<Site>> found = cover(room -> cost.radius(room, tried));
            if (found.isPresent()) {
                sites = found.get();
                high = Math.min(bound, costOfLastCover(cost));
            } else {
                low = bound;
            }
        }
        return NearestSinks.place(tree, sites);
    }

    /** Returns at most k sites with one in reach of every vertex, given each one's radius in seconds. */
    Optional<List<Site>> cover(IntToDoubleFunction radiusOfRoom) {
        budget.countPass();
        budget.poll();
        for (int v = 0; v < tree.size(); v++) {
            radius[v] = (long) (radiusOfRoom.applyAsDouble(tree.room(v)) / secondsPerTick);
        }
        System.arraycopy(toExisting, 0, toNearest, 0, tree.size());
        List<Site> sites = new ArrayList<>(existing);
        for (int v = mostPressing(); v != Tree.NONE; v = mostPressing()) {
            Optional<Site> site = sites.size() < tree.k() ? shallowestInReach(v) : Optional.empty();
            if (site.isEmpty()) {
                return Optional.empty();
            }
            sites.add(site.get());
            open(site.get());
        }
        return Optional.of(sites);
    }

    private double costOfLastCover(WeightedDistance cost) {
        double dearest = 0;
        for (int v = 0; v < tree.size(); v++) {
            dearest = Math.max(dearest, cost.of(tree.room(v), toNearest[v] * secondsPerTick));
        }
        return dearest;
    }

    private int mostPressing() {
        int pressing = Tree.NONE;
        for (int v = 0; v < tree.size(); v++) {
            if (toNearest[v] > radius[v]
                    && (pressing == Tree.NONE || tree.depth(v) - radius[v] > tree.depth(pressing) - radius[pressing])) {
                pressing = v;
            }
        }
        return pressing;
    }

    private Optional<Site> shallowestInReach(int from) {
        measureFrom(Site.on(from));
        Optional<Site> shallowest = Optional.empty();
        long leastDepth = Long.MAX_VALUE;
        for (int v = tree.root(); v >= 0; v--) {
            long spare = radius[from] - distance[v];
            if (spare >= 0 && !tree.isForbidden(v)) {
                long rise = tree.hasOpenEdge(v) && spare < tree.length(v) ? spare : 0;
                if (tree.depth(v) - rise < leastDepth) {
                    leastDepth = tree.depth(v) - rise;
                    shallowest = Optional.of(new Site(v, rise));
                }
            }
        }
        return shallowest;
    }

    private void open(Site site) {
        measureFrom(site);
        for (int v = 0; v < tree.size(); v++) {
            toNearest[v] = Math.min(toNearest[v], distance[v]);
        }
    }

    private void measureFrom(Site site) {
        budget.poll();
        long depth = tree.depth(site.vertex()) - site.rise();
        for (int v = tree.root(); v >= 0; v--) {
            boolean onWayToRoot = tree.first(v) <= site.vertex() && site.vertex() <= v;
            distance[v] = onWayToRoot ? Math.abs(depth - tree.depth(v)) : distance[tree.parent(v)] + tree.length(v);
        }
    }
}
