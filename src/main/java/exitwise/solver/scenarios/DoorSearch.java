package exitwise.solver.scenarios;

import exitwise.solver.core.Placement;
import exitwise.solver.core.Tree;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Pass} exact where places are forbidden. When the pass needs a sink on a forbidden node, one of the
 * doors below it, which are the topmost permitted nodes, must become a sink instead. Each is tried in turn, so the time
 * can be exponential in k.
 */
final class DoorSearch {
    /** The doors of which one must open, and how many have been tried. */
    private static final class Choice {
        final int[] doors;
        int tried;

        Choice(int[] doors) {
            this.doors = doors;
        }
    }

    private final Tree tree;
    private final Pass pass;
    private final int[] forbidden;
    private final int[][] doorsBelow;

    /** Doors that an earlier try has shown to be of no use together with those now pinned. */
    private final boolean[] ruledOut;

    private final Deque<Choice> choices = new ArrayDeque<>();

    DoorSearch(Tree tree, Pass pass) {
        this.tree = tree;
        this.pass = pass;
        forbidden = IntStream.range(0, tree.size()).filter(tree::isForbidden).toArray();
        doorsBelow = new int[forbidden.length][];
        ruledOut = new boolean[tree.size()];
    }

    /** Tells whether k permitted sinks are enough. If so, the pass holds their {@link Placement}. */
    boolean run(Demand demand, long[] deadlines) {
        while (!choices.isEmpty()) {
            Choice earlier = choices.peek();
            pass.pin(earlier.doors[earlier.tried - 1], false);
            retract();
        }
        do {
            if (pass.run(demand, deadlines)) {
                int[] doors = fewestDoors();
                if (doors == null) {
                    return true;
                }
                choices.push(new Choice(doors));
            }
        } while (pinNextDoor());
        return false;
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

    private void retract() {
        for (int door : choices.pop().doors) {
            ruledOut[door] = false;
        }
    }

    /** Returns the doors for the misplaced sink that has the fewest, or null if no sink is misplaced. */
    private int @Nullable [] fewestDoors() {
        int[] fewest = null;
        int lastMisplaced = Tree.NONE;
        for (int i = 0; i < forbidden.length; i++) {
            int node = forbidden[i];
            if (pass.hasSink(node)) {
                // Above another misplaced sink, the pass has not seen a true state.
                if (lastMisplaced < tree.first(node)) {
                    int[] doors = IntStream.of(doorsBelow(i))
                            .filter(door -> !ruledOut[door] && !pass.hasSink(door))
                            .toArray();
                    fewest = fewest == null || doors.length < fewest.length ? doors : fewest;
                }
                lastMisplaced = node;
            }
        }
        return fewest;
    }

    private int[] doorsBelow(int index) {
        if (doorsBelow[index] == null) {
            int node = forbidden[index];
            doorsBelow[index] = IntStream.iterate(
                            node - 1, v -> v >= tree.first(node), v -> (tree.isForbidden(v) ? v : tree.first(v)) - 1)
                    .filter(v -> !tree.isForbidden(v))
                    .boxed()
                    .sorted(Comparator.comparingLong(tree::depth))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        return doorsBelow[index];
    }
}
