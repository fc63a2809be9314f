package exitwise.solver.scenarios.adversary;

import exitwise.solver.core.Corner;
import exitwise.solver.core.Rooms;
import exitwise.solver.core.TreeBranch;
import exitwise.solver.scenarios.planner.Planner;
import java.util.BitSet;

/**
 * The scenarios of Lemma 5 for one branch: its farthest rooms at max, and all else at min. Along the chain the best
 * time never falls, and rises by at most the added weight. Only the links that those two facts do not rule out are
 * kept, farthest first.
 */
final class Chain {
    /** How a room counts that a scenario may leave out altogether. */
    enum Presence {
        FULL,
        EMPTY,
        /** Full for this plan and empty for the rival, which bounds both choices from above. */
        UNDECIDED
    }

    private final TreeBranch branch;
    private final Rooms rooms;
    private final Presence[] presence;
    private final long ceiling;

    /** For each link: its nearest full member, and that member's term in Lemma 1. */
    private final int[] member;

    private final long[] time;

    /** For each link: the weight added so far, and the rooms that have appeared, whose walk no weight bounds. */
    private final long[] added;

    private final int[] appeared;
    private int size;

    /**
     * Takes the presence of each member; only those that are absent at their min may be other than full.
     *
     * @param ceiling links with at least this best time do not count; {@link Planner#NO_LIMIT} if all do
     */
    Chain(TreeBranch branch, Rooms rooms, Presence[] presence, long ceiling) {
        this.ceiling = ceiling;
        this.branch = branch;
        this.rooms = rooms;
        this.presence = presence;
        member = new int[branch.size()];
        time = new long[branch.size()];
        added = new long[branch.size()];
        appeared = new int[branch.size()];
        long weight = 0;
        long addedSoFar = 0;
        int appearedSoFar = 0;
        for (int m = branch.size() - 1; m >= 0; m--) {
            int room = branch.room(m);
            if (rooms.max(room) == Rooms.ABSENT || presence[m] == Presence.EMPTY) {
                continue;
            }
            weight += rooms.max(room);
            if (rooms.min(room) != Rooms.ABSENT) {
                addedSoFar += rooms.max(room) - rooms.min(room);
            } else if (presence[m] == Presence.FULL) {
                appearedSoFar++;
            }
            link(m, branch.distance(m) + weight, addedSoFar, appearedSoFar);
        }
    }

    private void link(int m, long term, long addedSoFar, int appearedSoFar) {
        if (size > 0 && term <= time[size - 1]) {
            return;
        }
        // A link that may not count cannot stand in for earlier ones.
        while (size > 0
                && ceiling == Planner.NO_LIMIT
                && appeared[size - 1] == appearedSoFar
                && term - time[size - 1] >= addedSoFar - added[size - 1]) {
            size--;
        }
        member[size] = m;
        time[size] = term;
        added[size] = addedSoFar;
        appeared[size++] = appearedSoFar;
    }

    long ceiling() {
        return ceiling;
    }

    int size() {
        return size;
    }

    int nearestFullMember(int link) {
        return member[link];
    }

    /** Returns the branch's time in the link's scenario, which rises strictly along the chain. */
    long time(int link) {
        return time[link];
    }

    /** Returns the most by which the best time rises from one link to a later one; link -1 is all-min. */
    long mostRise(int from, int to) {
        boolean bounded = appeared[to] == (from < 0 ? 0 : appeared[from]);
        return bounded ? added[to] - (from < 0 ? 0 : added[from]) : Planner.NO_LIMIT;
    }

    Corner corner(int link) {
        BitSet full = new BitSet();
        for (int m = member[link]; m < branch.size(); m++) {
            if (presence[m] == Presence.FULL && rooms.varies(branch.room(m))) {
                full.set(branch.room(m));
            }
        }
        return new Corner(full);
    }
}
