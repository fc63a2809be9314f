package exitwise.solver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes needless walks out of a plan on a tree, by local search on the mean time at which people are out. It hands
 * part of a branch to the neighbouring sink, and moves a sink that nobody uses to where it helps most. The plan gets no
 * slower in the scenario, and every branch that grows must be acceptable. The work is bounded, and linear in the tree.
 */
public final class ShortWalks {
    private static final long VISITS_PER_VERTEX = 4;
    private static final long LEAST_VISITS = 8_000;
    private static final int MOST_TURNS = 3;
    private static final int MOST_VERTICES_FOR_TURNS = 300;

    /** A larger tree is left with its evened-out borders, since placing its sinks again would slow the solve. */
    private static final int MOST_VERTICES = 2_000;

    /** A handover that has got worse at so many steps in a row is not taken further. */
    private static final int PATIENCE = 3;

    /** Of two ways that get people out as soon, the shorter wins. */
    private static final double WALK_WEIGHT = 1e-4;

    private static final double LEAST_GAIN = 1e-11;

    /** A zone takes a branch's member {@code top} and all behind it, by way of {@code entry}, into grown branches. */
    private record Handover(TreeBranch branch, int top, int to, int entry, List<TreeBranch> grown, double gain) {}

    private final Problem problem;
    private final Tree tree;
    private final Corner corner;
    private final Predicate<TreeBranch> acceptable;
    private final Budget budget;
    private final List<Site> sites;
    private final int[] zone;
    private final Map<Integer, List<TreeBranch>> branchesByZone = new HashMap<>();
    private final long deadline;
    private long visitsLeft;

    private ShortWalks(
            Placement placement, Problem problem, Corner corner, Predicate<TreeBranch> acceptable, Budget budget) {
        this.problem = problem;
        this.corner = corner;
        this.acceptable = acceptable;
        this.budget = budget;
        tree = placement.tree();
        sites = new ArrayList<>(placement.sites());
        zone = placement.zones();
        deadline = TreeBranch.slowestTicks(placement.branches(), problem.rooms(), corner);
        visitsLeft = LEAST_VISITS + VISITS_PER_VERTEX * tree.size();
    }

    /** Takes turns with {@code centre}, which places a sink within its block, and which has the last word. */
    public static Placement of(
            Placement placement,
            Problem problem,
            Corner corner,
            Predicate<TreeBranch> acceptable,
            Workers workers,
            UnaryOperator<Placement> centre) {
        Placement current = Blocks.moveSinks(placement, workers, centre);
        int size = problem.tree().size();
        int turns = size <= MOST_VERTICES_FOR_TURNS ? MOST_TURNS : size <= MOST_VERTICES ? 1 : 0;
        for (int turn = 0; turn < turns && current.sites().size() > 1; turn++) {
            ShortWalks walks = new ShortWalks(current, problem, corner, acceptable, workers.budget());
            boolean changed = true;
            while (changed && walks.visitsLeft > 0) {
                changed = walks.shiftBorders() || walks.moveIdleSinks();
            }
            int[][] before = current.blocks();
            Placement shortened = new Placement(walks.tree, walks.sites, walks.zone);
            int[][] after = shortened.blocks();
            if (Arrays.deepEquals(before, after)) {
                return shortened;
            }
            current = Blocks.moveSinks(shortened, z -> !Arrays.equals(before[z], after[z]), workers, centre);
        }
        return current;
    }

    private boolean shiftBorders() {
        boolean changed = false;
        visitsLeft -= tree.size();
        for (int v = 0; v < tree.root() && visitsLeft > 0; v++) {
            int parent = tree.parent(v);
            if (zone[v] != zone[parent]) {
                Optional<Handover> best = bestHandover(v, zone[parent], parent);
                best = best.isPresent() ? best : bestHandover(parent, zone[v], v);
                best.ifPresent(this::make);
                changed |= best.isPresent();
            }
        }
        return changed;
    }

    private boolean moveIdleSinks() {
        int[] used = new int[sites.size()];
        for (int v = 0; v < tree.size(); v++) {
            used[zone[v]] += problem.rooms().weight(tree.room(v), corner) != Rooms.ABSENT || tree.isExisting(v) ? 1 : 0;
        }
        return IntStream.range(0, sites.size()).anyMatch(z -> used[z] == 0 && visitsLeft > 0 && moveIdleSink(z));
    }

    private boolean moveIdleSink(int idle) {
        int[] before = zone.clone();
        Site old = sites.get(idle);
        int border = 0;
        while ((zone[border] == idle) == (zone[tree.parent(border)] == idle)) {
            border++;
        }
        int neighbour = zone[border] + zone[tree.parent(border)] - idle;
        Arrays.setAll(zone, v -> before[v] == idle ? neighbour : before[v]);
        branchesByZone.clear();
        visitsLeft -= tree.size();
        List<Handover> options = new ArrayList<>();
        for (int v = 0; v < tree.size() && visitsLeft > 0; v++) {
            if (!tree.isForbidden(v) && before[v] != idle) {
                sites.set(idle, Site.on(v));
                bestHandover(v, idle, Tree.NONE).filter(this::movesAnyone).ifPresent(options::add);
            }
        }
        Optional<Handover> best = options.stream().max(Comparator.comparingDouble(Handover::gain));
        sites.set(idle, best.isPresent() ? Site.on(best.get().entry) : old);
        if (best.isPresent()) {
            assign(best.get().branch, best.get().top, idle);
        } else {
            System.arraycopy(before, 0, zone, 0, zone.length);
        }
        branchesByZone.clear();
        return best.isPresent();
    }

    private boolean movesAnyone(Handover handover) {
        boolean[] passes = passing(handover.branch, handover.top);
        return IntStream.range(0, passes.length)
                .anyMatch(m -> passes[m] && problem.rooms().weight(handover.branch.room(m), corner) != Rooms.ABSENT);
    }

    /** Tries handing over a vertex, then the next on its way out as well, and so on. */
    private Optional<Handover> bestHandover(int entry, int to, int door) {
        int from = zone[entry];
        TreeBranch branch = branchOf(entry);
        if (branch == null) {
            return Optional.empty();
        }
        TreeBranch taker = door == Tree.NONE ? null : branchOf(door);
        int head = taker == null ? entry : taker.vertex(0);
        double before = totalTime(branch, from) + (taker == null ? 0 : totalTime(taker, to));
        List<Handover> helpful = new ArrayList<>();
        double last = 0;
        int setbacks = 0;
        for (int top = memberOf(branch, entry); top != Tree.NONE; top = branch.next(top)) {
            if ((top == 0 && branch.sink().isOnEdge()) || setbacks == PATIENCE || visitsLeft <= 0) {
                break;
            }
            assign(branch, top, to);
            List<TreeBranch> grown = door == Tree.NONE
                    ? branches(to)
                    : List.of(new TreeBranch(tree, sites.get(to), head, (v, next) -> zone[next] == to));
            double gain = before
                    - totalTime(branch, from)
                    - grown.stream().mapToDouble(b -> totalTime(b, to)).sum();
            assign(branch, top, from);
            if (TreeBranch.slowestTicks(grown, problem.rooms(), corner) > deadline) {
                break;
            }
            if (gain > LEAST_GAIN * before) {
                helpful.add(new Handover(branch, top, to, entry, grown, gain));
            }
            setbacks = gain < last ? setbacks + 1 : 0;
            last = gain;
        }
        helpful.sort(Comparator.comparingDouble(Handover::gain).reversed());
        for (Handover handover : helpful) {
            if (handover.grown.stream().allMatch(acceptable)) {
                return Optional.of(handover);
            }
        }
        return Optional.empty();
    }

    private void make(Handover handover) {
        branchesByZone.remove(zone[handover.entry]);
        branchesByZone.remove(handover.to);
        assign(handover.branch, handover.top, handover.to);
    }

    /** Puts a member and all who pass it in a zone. */
    private void assign(TreeBranch branch, int top, int z) {
        boolean[] passes = passing(branch, top);
        for (int member = top; member < branch.size(); member++) {
            zone[branch.vertex(member)] = passes[member] ? z : zone[branch.vertex(member)];
        }
    }

    private static boolean[] passing(TreeBranch branch, int top) {
        boolean[] passes = new boolean[branch.size()];
        for (int member = top; member < branch.size(); member++) {
            passes[member] = member == top || passes[branch.next(member)];
        }
        return passes;
    }

    /** Returns the branch that holds a vertex, or null if a sink is on it. */
    private @Nullable TreeBranch branchOf(int v) {
        return branchesByZone.computeIfAbsent(zone[v], this::branches).stream()
                .filter(branch -> memberOf(branch, v) != Tree.NONE)
                .findAny()
                .orElse(null);
    }

    private static int memberOf(TreeBranch branch, int v) {
        int member = branch.size() - 1;
        while (member != Tree.NONE && branch.vertex(member) != v) {
            member--;
        }
        return member;
    }

    private List<TreeBranch> branches(int z) {
        List<TreeBranch> branches = TreeBranch.around(tree, sites.get(z), (from, to) -> zone[to] == z);
        visitsLeft -= branches.size();
        return branches;
    }

    /** Returns the sum of the times of a zone's people in a branch, over the capacity, with a little of the walks. */
    private double totalTime(TreeBranch branch, int z) {
        budget.poll();
        visitsLeft -= branch.size();
        double tick = problem.ticks().seconds(1);
        double sum = 0;
        long free = 0;
        for (int member = 0; member < branch.size(); member++) {
            if (zone[branch.vertex(member)] == z) {
                long busy = Math.max(0, problem.rooms().weight(branch.room(member), corner));
                free = Math.max(free, branch.distance(member)) + busy;
                sum += tick * (busy * tick * (free - busy / 2.0) + WALK_WEIGHT * branch.distance(member));
            }
        }
        return sum;
    }
}
