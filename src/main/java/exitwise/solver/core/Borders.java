package exitwise.solver.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Evens out neighbouring zones. A pass fills one sink to its deadline and may leave the next one idle, which is optimal
 * but sends people past a free exit. The sinks stay, and no plan gets slower.
 */
public final class Borders {
    private static final int MOST_SWEEPS = 4;

    /** Bounds the vertices looked at, which would otherwise grow with k times n. */
    private static final long VISITS_PER_VERTEX = 50;

    private static final long LEAST_VISITS = 200_000;

    private final Problem problem;
    private final Corner corner;
    private final Predicate<TreeBranch> acceptable;
    private final Budget budget;
    private final Tree tree;
    private final List<Site> sites;
    private final int[] zone;
    private long visitsLeft;

    private Borders(
            Placement placement, Problem problem, Corner corner, Predicate<TreeBranch> acceptable, Budget budget) {
        this.problem = problem;
        this.corner = corner;
        this.acceptable = acceptable;
        this.budget = budget;
        tree = placement.tree();
        sites = placement.sites();
        zone = placement.zones();
        visitsLeft = LEAST_VISITS + VISITS_PER_VERTEX * tree.size();
    }

    /** Moves borders toward the slower side in one scenario, as far as the branch that grows is acceptable. */
    public static Placement balance(
            Placement placement, Problem problem, Corner corner, Predicate<TreeBranch> acceptable, Budget budget) {
        Borders borders = new Borders(placement, problem, corner, acceptable, budget);
        int sweeps = 1;
        while (borders.sweep() && sweeps < MOST_SWEEPS) {
            sweeps++;
        }
        return new Placement(borders.tree, borders.sites, borders.zone);
    }

    private boolean sweep() {
        List<int[]> neighbours = new ArrayList<>();
        for (int v = 0; v < tree.root(); v++) {
            if (zone[v] != zone[tree.parent(v)]) {
                neighbours.add(new int[] {zone[v], zone[tree.parent(v)]});
            }
        }
        boolean moved = false;
        for (int[] pair : neighbours) {
            budget.poll();
            if (visitsLeft > 0) {
                moved |= new Way(pair[0], pair[1]).advance() || new Way(pair[1], pair[0]).advance();
            }
        }
        return moved;
    }

    /** The vertices from one sink to another. A cut is the index of the last one that the first sink takes. */
    private final class Way {
        private final int own;
        private final int other;
        private final List<Integer> path = new ArrayList<>();

        Way(int own, int other) {
            this.own = own;
            this.other = other;
            int from = facingEnd(sites.get(own), sites.get(other));
            int to = facingEnd(sites.get(other), sites.get(own));
            List<Integer> down = new ArrayList<>();
            for (; !holds(from, to); from = tree.parent(from)) {
                path.add(from);
            }
            for (; to != from; to = tree.parent(to)) {
                down.add(to);
            }
            path.add(from);
            Collections.reverse(down);
            path.addAll(down);
            visitsLeft -= path.size();
        }

        /** Lets the first sink take more of the way where that helps; returns whether it did. */
        boolean advance() {
            // An earlier move may have put a third zone between the two.
            if (path.stream().anyMatch(v -> zone[v] != own && zone[v] != other)) {
                return false;
            }
            int now = (int) path.stream().filter(v -> zone[v] == own).count() - 1;
            int helpful = lastHolding(now, path.size() - 2, cut -> ownTime(cut) < otherTime(cut - 1));
            int farthest = lastHolding(now, helpful, cut -> acceptable.test(ownBranch(cut)));
            if (farthest == now) {
                return false;
            }
            // Among the cuts that are as fast, people take the nearer exit.
            double time = Math.max(ownTime(farthest), otherTime(farthest));
            int cut = lastHolding(now, farthest, c -> otherTime(c - 1) > time || isNearerToOwn(c));
            if (cut > now) {
                TreeBranch grown = ownBranch(cut);
                for (int member = 0; member < grown.size(); member++) {
                    zone[grown.vertex(member)] = own;
                }
            }
            return cut > now;
        }

        private boolean isNearerToOwn(int index) {
            return walk(0, index) < walk(index, path.size() - 1);
        }

        private long walk(int from, int to) {
            long ticks = 0;
            for (int i = from; i < to; i++) {
                ticks += Math.abs(tree.depth(path.get(i)) - tree.depth(path.get(i + 1)));
            }
            return ticks;
        }

        private double ownTime(int cut) {
            return problem.cost(ownBranch(cut), corner);
        }

        private TreeBranch ownBranch(int cut) {
            Site sink = sites.get(own);
            return branch(sink, path.get(sink.isOnEdge() ? 0 : 1), path.get(cut + 1));
        }

        private double otherTime(int cut) {
            Site sink = sites.get(other);
            int head = path.size() - (sink.isOnEdge() ? 1 : 2);
            return head <= cut ? 0 : problem.cost(branch(sink, path.get(head), path.get(cut)), corner);
        }

        private TreeBranch branch(Site sink, int head, int beyondCut) {
            budget.poll();
            TreeBranch branch = new TreeBranch(
                    tree, sink, head, (from, to) -> to != beyondCut && (zone[to] == own || zone[to] == other));
            visitsLeft -= branch.size();
            return branch;
        }
    }

    private int facingEnd(Site site, Site toward) {
        boolean facesUp = site.isOnEdge() && !holds(site.vertex(), toward.vertex());
        return facesUp ? tree.parent(site.vertex()) : site.vertex();
    }

    private boolean holds(int subtree, int v) {
        return tree.first(subtree) <= v && v <= subtree;
    }

    /** Returns the last number after {@code start} for which the condition holds, or the start. Most moves are short. */
    private static int lastHolding(int start, int last, IntPredicate condition) {
        int found = start;
        int limit = last;
        for (int step = 1; found < limit; step *= 2) {
            step = Math.min(step, (limit - found + 1) / 2);
            if (condition.test(found + step)) {
                found += step;
            } else {
                limit = found + step - 1;
            }
        }
        return found;
    }
}
