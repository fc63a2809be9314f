package exitwise.graph.layout;

import exitwise.model.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A straight corridor with smaller wings on its two sides, each slid back until its outline meets the one before. In
 * its own grid the corridor runs along from 0, and nothing lies behind that.
 */
final class Wing {
    /** A fan stands back from its corridor by this share of its width, so that its edges can be told apart. */
    private static final double FAN_DEPTH = 0.2;

    /** For each side: how far out the wing reaches, at each step along it. */
    private final Profile[] reach = {new Profile(), new Profile()};

    /** For each side: the first free step along the corridor, at each distance from it. */
    private final Profile[] free = {new Profile(), new Profile()};

    private int nextStep;

    // Where this wing joins its parent, in the parent's grid.
    private int joint;
    private int side;
    private int setback = 1;
    private int mirror;

    // Where this wing lies in the drawing.
    private Point origin = new Point(0, 0);
    private int alongX = 1;
    private int alongY;
    private int acrossX;
    private int acrossY = 1;

    /**
     * Adds a node to the corridor, and returns its step along it.
     *
     * @param branches the wings that leave the node, the largest first
     * @param pinned whether the node must stay at the very start, in plain view of an edge that arrives at a slant
     */
    int extend(List<Wing> branches, boolean pinned) {
        int step = pinned || branches.size() > 2 ? fan(branches, pinned) : square(branches);
        reach[0].raise(step, 0);
        reach[1].raise(step, 0);
        nextStep = Math.max(nextStep, step + 1);
        return step;
    }

    /** Fixes this wing in the drawing, once its parent is fixed. */
    void turnFrom(Wing parent) {
        int outward = side == 0 ? -1 : 1;
        int handed = mirror == 0 ? 1 : -1;
        origin = parent.at(joint, outward * setback);
        alongX = parent.acrossX * outward;
        alongY = parent.acrossY * outward;
        acrossX = parent.alongX * handed;
        acrossY = parent.alongY * handed;
    }

    Point at(int along, int across) {
        return origin.plus(along * alongX + across * acrossX, along * alongY + across * acrossY);
    }

    /** Sets up to two branches at right angles, on whichever sides lets the node come soonest. */
    private int square(List<Wing> branches) {
        int[] soonest = {nextStep, nextStep};
        for (int choice = 0; choice < 2; choice++) {
            for (int i = 0; i < branches.size(); i++) {
                soonest[choice] = Math.max(soonest[choice], fit(branches.get(i), choice ^ i));
            }
        }
        int choice = soonest[1] < soonest[0] || (soonest[1] == soonest[0] && free[1].at(1) < free[0].at(1)) ? 1 : 0;
        for (int i = 0; i < branches.size(); i++) {
            fit(branches.get(i), choice ^ i);
            attach(branches.get(i), soonest[choice]);
        }
        return soonest[choice];
    }

    /** Sets the branches in a row on each side, reached by slanting edges. */
    private int fan(List<Wing> branches, boolean pinned) {
        List<List<Wing>> rows = List.of(new ArrayList<>(), new ArrayList<>());
        int[] widths = new int[2];
        for (Wing branch : branches) {
            int narrower = widths[1] < widths[0] ? 1 : 0;
            rows.get(narrower).add(branch);
            widths[narrower] += branch.reach[0].most() + branch.reach[1].most() + 1;
        }
        int[] setbacks = {1 + (int) (FAN_DEPTH * widths[0]), 1 + (int) (FAN_DEPTH * widths[1])};
        int start = nextStep;
        for (int s = 0; s < 2; s++) {
            for (int distance = 1; distance <= setbacks[s]; distance++) {
                start = Math.max(start, free[s].at(distance));
            }
        }
        int end = start;
        for (int s = 0; s < 2; s++) {
            int step = start - 1;
            for (Wing branch : rows.get(s)) {
                branch.setback = setbacks[s];
                step = Math.max(step + 1, fit(branch, s));
                attach(branch, step);
            }
            end = Math.max(end, step);
        }
        for (int s = 0; s < 2; s++) {
            int depth = rows.get(s).isEmpty() ? 0 : setbacks[s];
            for (int distance = 1; distance <= depth; distance++) {
                free[s].raise(distance, end + 1);
            }
            for (int step = start; step <= end; step++) {
                reach[s].raise(step, depth);
            }
        }
        nextStep = end + 1;
        return pinned ? start : (start + end) / 2;
    }

    /** Turns a branch to the given side, the way round that fits sooner, and returns the first step where it fits. */
    private int fit(Wing branch, int toSide) {
        int[] soonest = new int[2];
        for (int step = 0; step < branch.reach[0].length; step++) {
            int first = free[toSide].at(branch.setback + step);
            soonest[0] = Math.max(soonest[0], first + branch.reach[0].at(step));
            soonest[1] = Math.max(soonest[1], first + branch.reach[1].at(step));
        }
        branch.side = toSide;
        branch.mirror = soonest[1] < soonest[0] ? 1 : 0;
        return soonest[branch.mirror];
    }

    private void attach(Wing branch, int atStep) {
        branch.joint = atStep;
        Profile behind = branch.reach[branch.mirror];
        Profile ahead = branch.reach[1 - branch.mirror];
        int back = 0;
        int forward = 0;
        for (int step = branch.reach[0].length - 1; step >= 0; step--) {
            int distance = branch.setback + step;
            free[branch.side].raise(distance, atStep + ahead.at(step) + 1);
            for (; back <= behind.at(step); back++) {
                reach[branch.side].raise(atStep - back, distance);
            }
            for (; forward <= ahead.at(step); forward++) {
                reach[branch.side].raise(atStep + forward, distance);
            }
        }
        reach[1 - branch.side].raise(atStep + forward - 1, 0);
    }

    /** A row of heights that only rise, and are 0 past its end. */
    private static final class Profile {
        private static final int[] EMPTY = {};

        private int[] heights = EMPTY;
        private int length;

        int at(int index) {
            return index < length ? heights[index] : 0;
        }

        int most() {
            return Arrays.stream(heights).max().orElse(0);
        }

        void raise(int index, int height) {
            if (index >= heights.length) {
                heights = Arrays.copyOf(heights, 2 * index + 1);
            }
            heights[index] = Math.max(heights[index], height);
            length = Math.max(length, index + 1);
        }
    }
}
