package exitwise.flow;

import org.jspecify.annotations.Nullable;

/**
 * A rate over time, as its changes in order. It is a treap whose nodes know their subtree's sum and greatest prefix
 * sum, so the first time at which the rate passes a capacity is found in O(log n) expected time.
 */
final class Timetable {
    private static final class Node {
        final RateChange change;
        final long priority;

        @Nullable
        Node earlier;

        @Nullable
        Node later;

        double sum;
        double peak;

        Node(RateChange change) {
            this.change = change;
            priority = scrambled(Double.doubleToLongBits(change.due) + 0x9E3779B97F4A7C15L * change.origin);
            over(null, null);
        }

        Node over(@Nullable Node newEarlier, @Nullable Node newLater) {
            earlier = newEarlier;
            later = newLater;
            double upToHere = sum(earlier) + change.step;
            sum = upToHere + sum(later);
            peak = Math.max(peak(earlier), upToHere + peak(later));
            return this;
        }
    }

    private @Nullable Node root;

    /** What the last {@link #cut} left behind. */
    private @Nullable Node remainder;

    static Timetable of(RateChange change) {
        Timetable single = new Timetable();
        single.append(change);
        return single;
    }

    /** Returns the sum of all its changes. */
    double sum() {
        return sum(root);
    }

    /** Returns the greatest rate that it reaches from a start at 0. */
    double peak() {
        return peak(root);
    }

    @Nullable
    RateChange first() {
        Node node = root;
        while (node != null && node.earlier != null) {
            node = node.earlier;
        }
        return node == null ? null : node.change;
    }

    void removeFirst() {
        root = root == null ? null : withoutFirst(root);
    }

    /** Adds a change that is due no sooner than any here. */
    void append(RateChange change) {
        root = joined(root, new Node(change));
    }

    /** Takes over the changes of a timetable that begins no sooner than this one ends. */
    void append(Timetable later) {
        root = joined(root, later.root);
    }

    /** Takes over the changes of any other timetable, so that the rates add up. */
    void merge(Timetable other) {
        root = union(root, other.root);
    }

    /** Removes and returns the changes up to the first that is due at {@code due}, or lifts the rate past a limit. */
    Timetable takeUntil(double due, double limit) {
        Timetable taken = new Timetable();
        taken.root = cut(root, due, limit);
        root = remainder;
        return taken;
    }

    private @Nullable Node cut(@Nullable Node node, double due, double limit) {
        if (node == null) {
            remainder = null;
            return null;
        }
        double upToHere = sum(node.earlier) + node.change.step;
        if (node.change.due >= due || upToHere > limit || peak(node.earlier) > limit) {
            Node taken = cut(node.earlier, due, limit);
            remainder = node.over(remainder, node.later);
            return taken;
        }
        return node.over(node.earlier, cut(node.later, due, limit - upToHere));
    }

    private @Nullable Node union(@Nullable Node some, @Nullable Node others) {
        if (some == null || others == null) {
            return some == null ? others : some;
        }
        Node top = some.priority > others.priority ? some : others;
        Node rest = some.priority > others.priority ? others : some;
        // Ties go to a random side, or the many that fall due together in a regular building would form a chain.
        double due = ((top.priority ^ rest.priority) & 1) == 0 ? top.change.due : Math.nextUp(top.change.due);
        Node before = cut(rest, due, Double.POSITIVE_INFINITY);
        Node after = remainder;
        return top.over(union(top.earlier, before), union(top.later, after));
    }

    private static @Nullable Node joined(@Nullable Node earlier, @Nullable Node later) {
        if (earlier == null || later == null) {
            return earlier == null ? later : earlier;
        }
        return earlier.priority > later.priority
                ? earlier.over(earlier.earlier, joined(earlier.later, later))
                : later.over(joined(earlier, later.earlier), later.later);
    }

    private static @Nullable Node withoutFirst(Node node) {
        return node.earlier == null ? node.later : node.over(withoutFirst(node.earlier), node.later);
    }

    private static double sum(@Nullable Node node) {
        return node == null ? 0 : node.sum;
    }

    private static double peak(@Nullable Node node) {
        return node == null ? 0 : node.peak;
    }

    /** SplitMix64's finaliser, which gives priorities that look random and are the same in every run. */
    private static long scrambled(long seed) {
        long bits = (seed ^ (seed >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
