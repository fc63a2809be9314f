package exitwise.solver.scenarios.doors;

import exitwise.solver.core.Budget;
import exitwise.solver.core.Tree;
import exitwise.solver.scenarios.pass.DeadlinePass;
import exitwise.solver.scenarios.pass.Demand;
import exitwise.solver.scenarios.pass.Skeleton;
import exitwise.solver.scenarios.pass.Threshold;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The feasibility test of k-sink location with forbidden vertices. When a {@link DeadlinePass} needs a sink on a
 * forbidden node, one of the doors below it must become a sink instead. Backtracking over those settles easy cases in
 * a few passes. In hard ones, {@link DoorTables} says which doors to begin with, or that none will do.
 *
 * <p>Exact unless asked to be hasty, and exponential in the number of doors at worst.
 */
public final class DoorSearch {
    private static final int QUICK_PASSES = 8;
    private static final int FIRST_WIDTH = 16;
    private static final int WIDENING = 8;

    /** The doors of which one must open. The last that has been tried is pinned. */
    private static final class Choice {
        final int[] doors;
        int tried;

        Choice(int... doors) {
            this.doors = doors;
        }
    }

    private final Skeleton skeleton;
    private final Tree tree;
    private final DeadlinePass pass;
    private final Threshold slack;
    private final Budget budget;
    private final int[] forbidden;
    private final Deque<Choice> choices = new ArrayDeque<>();

    /** Doors that an earlier try has shown to be of no use together with those now pinned. */
    private final boolean[] ruledOut;

    public DoorSearch(Skeleton skeleton, DeadlinePass pass, Threshold slack, Budget budget) {
        this.skeleton = skeleton;
        this.pass = pass;
        this.slack = slack;
        this.budget = budget;
        tree = skeleton.nodes();
        forbidden = IntStream.range(0, tree.size()).filter(tree::isForbidden).toArray();
        ruledOut = new boolean[tree.size()];
    }

    /** Tells whether k permitted sinks are enough. If so, the pass holds their placement. */
    public Feasibility run(Demand demand, long[] deadlines, int[] likelyDoors, boolean hasty) {
        if (likelyDoors.length > 0 && tryDoors(demand, deadlines, likelyDoors, 1) == Feasibility.YES) {
            return Feasibility.YES;
        }
        Feasibility quick = tryDoors(demand, deadlines, new int[0], QUICK_PASSES);
        if (quick != Feasibility.UNKNOWN) {
            return quick;
        }
        // Loose deadlines allow the most states but need the fewest, so narrow tables are tried first.
        for (int width = FIRST_WIDTH; ; width *= WIDENING) {
            DoorTables tables = new DoorTables(skeleton, demand, deadlines, width, slack, budget);
            Optional<DoorChoice> doors = tables.doorsToOpen();
            if (doors.isPresent()) {
                return tryDoors(demand, deadlines, doors.get().toArray(), Long.MAX_VALUE);
            }
            if (tables.isComplete() || hasty) {
                return tables.isComplete() ? Feasibility.NO : Feasibility.UNKNOWN;
            }
        }
    }

    /** Returns the doors that the last run opened, if its answer was yes. */
    public int[] openedDoors() {
        return choices.stream()
                .mapToInt(choice -> choice.doors[choice.tried - 1])
                .toArray();
    }

    private Feasibility tryDoors(Demand demand, long[] deadlines, int[] opened, long mostPasses) {
        unpinAll();
        for (int door : opened) {
            choices.push(new Choice(door));
            pinNextDoor();
        }
        for (long passes = 0; passes < mostPasses; passes++) {
            if (pass.run(demand, deadlines)) {
                int misplaced = firstMisplaced();
                if (misplaced == Tree.NONE) {
                    return Feasibility.YES;
                }
                choices.push(new Choice(doorsBelow(misplaced)));
            }
            if (!pinNextDoor()) {
                return Feasibility.NO;
            }
        }
        return Feasibility.UNKNOWN;
    }

    private int firstMisplaced() {
        for (int node : forbidden) {
            if (pass.hasSink(node)) {
                return node;
            }
        }
        return Tree.NONE;
    }

    private int[] doorsBelow(int node) {
        int[] doors = new int[node - tree.first(node)];
        int count = 0;
        for (int v = node - 1; v >= tree.first(node); v = (tree.isForbidden(v) ? v : tree.first(v)) - 1) {
            if (!tree.isForbidden(v) && !ruledOut[v] && !pass.hasSink(v)) {
                doors[count++] = v;
            }
        }
        return Arrays.copyOf(doors, count);
    }

    private boolean pinNextDoor() {
        while (!choices.isEmpty()) {
            Choice choice = choices.peek();
            if (choice.tried > 0) {
                pass.pin(choice.doors[choice.tried - 1], false);
                ruledOut[choice.doors[choice.tried - 1]] = true;
            }
            if (choice.tried < choice.doors.length) {
                pass.pin(choice.doors[choice.tried++], true);
                return true;
            }
            retract();
        }
        return false;
    }

    private void unpinAll() {
        while (!choices.isEmpty()) {
            Choice choice = choices.peek();
            pass.pin(choice.doors[choice.tried - 1], false);
            retract();
        }
    }

    private void retract() {
        for (int door : choices.pop().doors) {
            ruledOut[door] = false;
        }
    }
}
