package exitwise.solver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Takes needless walks out of a plan on a tree, by local search on the mean time at which people are out. It hands
 * part of a branch to the neighbouring sink, and moves a sink that nobody uses to where it helps most. The plan gets no
 * slower in the scenario, and every branch that grows must be acceptable. The work is bounded, and linear in the tree.
 */
public final class ShortWalks {
    private static final long VISITS_PER_VERTEX = 10;
    private static final long LEAST_VISITS = 20_000;
    private static final int MOST_TURNS = 3;
    private static final int MOST_VERTICES_FOR_TURNS = 300;

    /** A handover that has got worse at so many steps in a row is not taken further. */
    private static final int PATIENCE = 4;

    /** Of two ways that get people out as soon, the shorter wins. */
    private static final double WALK_WEIGHT = 1e-4;

    private static final double LEAST_GAIN = 1e-11;

    /** A zone takes a branch's member {@code top} and all behind it, by way of the vertex {@code entry}. */
    private record Handover(TreeBranch branch, int top, int from, int to, int entry, double gain) {}

    private final Problem problem;
    private final Tree tree;
    private final Corner corner;
    private final Predicate<TreeBranch> acceptable;
    private final Budget budget;
    private final List<Site> sites;
    private final int[] zone;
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
        int turns = problem.tree().size() > MOST_VERTICES_FOR_TURNS ? 1 : MOST_TURNS;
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
                Optional<Handover> best = bestHandover(v, zone[parent]);
                best = best.isPresent() ? best : bestHandover(parent, zone[v]);
                best.ifPresent(handover -> assign(handover.branch, handover.top, handover.to));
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
        visitsLeft -= tree.size();
        List<Handover> options = new ArrayList<>();
        for (int v = 0; v < tree.size() && visitsLeft > 0; v++) {
            if (!tree.isForbidden(v) && before[v] != idle) {
                sites.set(idle, Site.on(v));
                bestHandover(v, idle).filter(this::movesAnyone).ifPresent(options::add);
            }
        }
        Optional<Handover> best = options.stream().max(Comparator.comparingDouble(Handover::gain));
        sites.set(idle, best.isPresent() ? Site.on(best.get().entry) : old);
        if (best.isPresent()) {
            assign(best.get().branch, best.get().top, idle);
        } else {
            System.arraycopy(before, 0, zone, 0, zone.length);
        }
        return best.isPresent();
    }

    private boolean movesAnyone(Handover handover) {
        return behind(handover.branch, handover.top)
                .anyMatch(member -> problem.rooms().weight(handover.branch.room(member), corner) != Rooms.ABSENT);
    }

    /** Tries handing over a vertex, then the next on its way out as well, and so on. */
    private Optional<Handover> bestHandover(int entry, int to) {
        int from = zone[entry];
        List<TreeBranch> giving = branches(from);
        TreeBranch branch = giving.stream()
                .filter(b -> memberOf(b, entry) != Tree.NONE)
                .findAny()
                .orElse(null);
        if (branch == null) {
            return Optional.empty();
        }
        double before = totalTime(giving) + totalTime(branches(to));
        List<Handover> helpful = new ArrayList<>();
        double last = 0;
        int setbacks = 0;
        for (int top = memberOf(branch, entry);
                top != Tree.NONE && setbacks < PATIENCE && visitsLeft > 0;
                top = branch.next(top)) {
            if (top == 0 && branch.sink().isOnEdge()) {
                break;
            }
            assign(branch, top, to);
            List<TreeBranch> taking = branches(to);
            double gain = before - totalTime(taking) - totalTime(branches(from));
            assign(branch, top, from);
            if (TreeBranch.slowestTicks(taking, problem.rooms(), corner) > deadline) {
                break;
            }
            if (gain > LEAST_GAIN * before) {
                helpful.add(new Handover(branch, top, from, to, entry, gain));
            }
            setbacks = gain < last ? setbacks + 1 : 0;
            last = gain;
        }
        helpful.sort(Comparator.comparingDouble(Handover::gain).reversed());
        for (Handover handover : helpful) {
            if (visitsLeft > 0 && isAcceptable(handover)) {
                return Optional.of(handover);
            }
        }
        return Optional.empty();
    }

    private boolean isAcceptable(Handover handover) {
        assign(handover.branch, handover.top, handover.to);
        boolean isNew = sites.get(handover.to).equals(Site.on(handover.entry));
        List<TreeBranch> taking = branches(handover.to);
        assign(handover.branch, handover.top, handover.from);
        return taking.stream()
                .filter(b -> isNew || memberOf(b, handover.entry) != Tree.NONE)
                .allMatch(acceptable);
    }

    private void assign(TreeBranch branch, int top, int z) {
        behind(branch, top).forEach(member -> zone[branch.vertex(member)] = z);
    }

    /** Returns a member and all who pass it. */
    private static IntStream behind(TreeBranch branch, int top) {
        boolean[] passes = new boolean[branch.size()];
        for (int member = top; member < branch.size(); member++) {
            passes[member] = member == top || passes[branch.next(member)];
        }
        return IntStream.range(top, branch.size()).filter(member -> passes[member]);
    }

    private static int memberOf(TreeBranch branch, int v) {
        return IntStream.range(0, branch.size())
                .filter(member -> branch.vertex(member) == v)
                .findAny()
                .orElse(Tree.NONE);
    }

    private List<TreeBranch> branches(int z) {
        budget.poll();
        List<TreeBranch> branches = TreeBranch.around(tree, sites.get(z), (from, to) -> zone[to] == z);
        visitsLeft -= 1 + branches.stream().mapToInt(TreeBranch::size).sum();
        return branches;
    }

    /** Returns the sum of everyone's time, over the capacity, with a little of the walks. */
    private double totalTime(List<TreeBranch> branches) {
        double sum = 0;
        for (TreeBranch branch : branches) {
            double free = 0;
            for (int member = 0; member < branch.size(); member++) {
                double walk = problem.ticks().seconds(branch.distance(member));
                double busy =
                        problem.ticks().seconds(Math.max(0, problem.rooms().weight(branch.room(member), corner)));
                free = Math.max(free, walk) + busy;
                sum += busy * (free - busy / 2) + WALK_WEIGHT * walk;
            }
        }
        return sum;
    }
}
