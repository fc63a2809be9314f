package exitwise.solver.core;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;

/**
 * Places the sinks that an optimal plan did not need. Each goes into the dearest branch and takes over all that lies
 * behind it, which makes no scenario worse.
 */
public final class SpareSinks {
    /** A branch of up to 64 vertices has every place tried; a larger one only those that cut it most evenly. */
    private static final int VERTEX_VISITS = 64 * 64;

    private static final int LEAST_TRIES = 3;

    private record Queued(TreeBranch branch, int zone, double cost, int order) {}

    private final Tree tree;
    private final Rooms rooms;
    private final ToDoubleFunction<TreeBranch> cost;
    private final List<Site> sites;
    private final int[] zone;
    private final PriorityQueue<Queued> dearestFirst = new PriorityQueue<>(
            Comparator.comparingDouble(Queued::cost).reversed().thenComparingInt(Queued::order));
    private int queued;

    private SpareSinks(Placement placement, Rooms rooms, ToDoubleFunction<TreeBranch> cost) {
        tree = placement.tree();
        this.rooms = rooms;
        this.cost = cost;
        sites = new ArrayList<>(placement.sites());
        zone = placement.zones();
    }

    /** Returns the placement with k sinks, or with one on every permitted vertex if there are fewer. */
    public static Placement add(Placement placement, Rooms rooms, ToDoubleFunction<TreeBranch> cost, Budget budget) {
        return new SpareSinks(placement, rooms, cost).addWhile(() -> {
            budget.poll();
            return true;
        });
    }

    public static Placement add(Placement placement, Problem problem, Corner corner, Budget budget) {
        return add(placement, problem.rooms(), branch -> problem.cost(branch, corner), budget);
    }

    /** Adds as many sinks as the time allows, for a plan that is wanted at once. */
    public static Placement addSome(Placement placement, Problem problem, Corner corner, Duration time) {
        long start = System.nanoTime();
        return new SpareSinks(placement, problem.rooms(), branch -> problem.cost(branch, corner))
                .addWhile(() -> System.nanoTime() - start < time.toNanos());
    }

    private Placement addWhile(BooleanSupplier mayGoOn) {
        for (int z = 0; z < sites.size() && sites.size() < tree.k() && mayGoOn.getAsBoolean(); z++) {
            queueZone(z);
        }
        while (sites.size() < tree.k() && !dearestFirst.isEmpty() && mayGoOn.getAsBoolean()) {
            split(dearestFirst.remove());
        }
        return new Placement(tree, sites, zone);
    }

    private void queueZone(int z) {
        TreeBranch.around(tree, sites.get(z), this::sameZone).forEach(branch -> queue(branch, z));
    }

    private void queue(TreeBranch branch, int z) {
        dearestFirst.add(new Queued(branch, z, cost.applyAsDouble(branch), queued++));
    }

    private boolean sameZone(int from, int to) {
        return zone[from] == zone[to];
    }

    private void split(Queued entry) {
        TreeBranch branch = entry.branch();
        Site old = branch.sink();
        int chosen = old.equals(sites.get(entry.zone())) ? mostHelpful(branch) : Tree.NONE;
        if (chosen == Tree.NONE) {
            return;
        }
        int added = sites.size();
        sites.add(Site.on(branch.vertex(chosen)));
        zone[branch.vertex(chosen)] = added;
        for (int member = chosen + 1; member < branch.size(); member++) {
            zone[branch.vertex(member)] = zone[branch.vertex(branch.next(member))];
        }
        queueZone(added);
        if (chosen > 0) {
            queue(new TreeBranch(tree, old, branch.vertex(0), this::sameZone), entry.zone());
        } else if (old.isOnEdge()) {
            // The old sink has lost one end of its edge, so it moves onto the other.
            boolean lostLower = branch.vertex(0) == old.vertex();
            sites.set(entry.zone(), Site.on(lostLower ? tree.parent(old.vertex()) : old.vertex()));
            queueZone(entry.zone());
        }
    }

    /** Returns the member on which a new sink leaves the least cost, or {@link Tree#NONE} if none is permitted. */
    private int mostHelpful(TreeBranch branch) {
        int[] tries = Arrays.stream(mostEvenFirst(branch))
                .filter(member -> !tree.isForbidden(branch.vertex(member)))
                .limit(Math.max(LEAST_TRIES, VERTEX_VISITS / branch.size()))
                .toArray();
        int best = Tree.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int member : tries) {
            double left = costAfterSplit(branch, member);
            if (best == Tree.NONE || left < least) {
                best = member;
                least = left;
            }
        }
        return best;
    }

    private int[] mostEvenFirst(TreeBranch branch) {
        long[] behind = new long[branch.size()];
        for (int member = branch.size() - 1; member >= 0; member--) {
            behind[member] += 1 + Math.max(0, rooms.max(branch.room(member)));
            if (member > 0) {
                int next = branch.next(member);
                behind[next] += behind[member] + branch.distance(member) - branch.distance(next);
            }
        }
        long[] unevenness = Arrays.stream(behind)
                .map(part -> Math.abs(2 * part - behind[0]))
                .toArray();
        return Sorting.byKey(unevenness, branch.size());
    }

    private double costAfterSplit(TreeBranch branch, int member) {
        int v = branch.vertex(member);
        Site old = branch.sink();
        int beyondHead = v == old.vertex() ? tree.parent(v) : old.vertex();
        int towardOld = member > 0 ? branch.vertex(branch.next(member)) : beyondHead;
        List<TreeBranch> parts = new ArrayList<>(
                TreeBranch.around(tree, Site.on(v), (from, to) -> to != towardOld && sameZone(from, to)));
        if (member > 0) {
            parts.add(new TreeBranch(tree, old, branch.vertex(0), (from, to) -> to != v && sameZone(from, to)));
        }
        return parts.stream().mapToDouble(cost).max().orElse(0);
    }
}
