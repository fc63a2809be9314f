package exitwise.solver.scenarios.pass;

import java.util.Arrays;

/**
 * The spans of time in which some people keep one edge busy. A vertex at distance d with weight w occupies
 * [d, d + w]; spans that overlap fuse and add their lengths, so the last end is Θ of Lemma 1.
 *
 * <p>Spans are pairs of start and length, latest first. New ones mostly start early, so they go on top of a stack.
 */
final class Load {
    /** The end of a load with nobody in it: before any deadline, yet safe to add times to. */
    static final long EMPTY = Long.MIN_VALUE / 4;

    private long[] spans = new long[8];
    private int size;

    long end() {
        return size == 0 ? EMPTY : spans[0] + spans[1];
    }

    boolean startsAfter(long time) {
        return size > 0 && spans[0] > time;
    }

    long weight() {
        long weight = 0;
        for (int span = 0; span < size; span += 2) {
            weight += spans[span + 1];
        }
        return weight;
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    void copy(Load other) {
        size = 0;
        reserve(other.size);
        System.arraycopy(other.spans, 0, spans, 0, other.size);
        size = other.size;
    }

    /** Forgets the time before the given one, which nobody who comes later can meet. */
    void dropBefore(long time) {
        while (size > 0 && spans[size - 2] < time) {
            long left = spans[size - 2] + spans[size - 1] - time;
            if (left > 0) {
                spans[size - 2] = time;
                spans[size - 1] = left;
                return;
            }
            size -= 2;
        }
    }

    void add(Load other, long shift) {
        add(other.spans, 0, other.size, shift);
    }

    /** Adds the spans in a range of an array, each later by {@code shift}. */
    void add(long[] source, int from, int to, long shift) {
        if (from == to) {
            return;
        }
        reserve(size + to - from);
        if (size > 0 && spans[size - 2] < source[from] + shift) {
            interleave(source, from, to, shift);
            return;
        }
        for (int i = from; i < to; i += 2) {
            size = push(spans, 0, size, source[i] + shift, source[i + 1]);
        }
    }

    /** Adds a span that starts no later than any other. */
    void addEarliest(long start, long length) {
        reserve(size + 2);
        size = push(spans, 0, size, start, length);
    }

    /** Puts a span that starts no later than any other on the stack between two indices; returns the new top. */
    static int push(long[] stack, int bottom, int top, long start, long length) {
        int size = top;
        long fused = length;
        while (size > bottom && stack[size - 2] <= start + fused) {
            fused += stack[size - 1];
            size -= 2;
        }
        stack[size] = start;
        stack[size + 1] = fused;
        return size + 2;
    }

    /** Tells whether the busy time that is left, plus the handicap, is at most the other's at every time up to a horizon. */
    boolean leavesNoMoreThan(Load other, long handicap, long horizon) {
        // Sweeping back in time, the difference peaks only where one of our spans starts or one of theirs ends.
        long lead = handicap;
        long time = horizon;
        int own = 0;
        int theirs = 0;
        while (true) {
            for (; own < size && spans[own] >= time; own += 2) {
                lead += spans[own + 1];
            }
            for (; theirs < other.size && other.spans[theirs] >= time; theirs += 2) {
                lead -= other.spans[theirs + 1];
            }
            if (lead + partAfter(own, time) > other.partAfter(theirs, time)) {
                return false;
            }
            if (own == size) {
                return true;
            }
            long theirEnd = theirs < other.size ? other.spans[theirs] + other.spans[theirs + 1] : EMPTY;
            long theirNext = theirEnd < time ? theirEnd : theirs < other.size ? other.spans[theirs] : EMPTY;
            time = Math.max(spans[own], theirNext);
        }
    }

    private long partAfter(int span, long time) {
        return span < size ? Math.max(0, spans[span] + spans[span + 1] - time) : 0;
    }

    private void interleave(long[] source, int from, int to, long shift) {
        int kept = size;
        while (kept > 0 && spans[kept - 2] < source[from] + shift) {
            kept -= 2;
        }
        // Our earlier spans move up and out of the way, so the merge needs no second array.
        int own = kept + to - from;
        int ownEnd = size + to - from;
        System.arraycopy(spans, kept, spans, own, size - kept);
        size = kept;
        int other = from;
        while (own < ownEnd || other < to) {
            if (other == to || (own < ownEnd && spans[own] >= source[other] + shift)) {
                size = push(spans, 0, size, spans[own], spans[own + 1]);
                own += 2;
            } else {
                size = push(spans, 0, size, source[other] + shift, source[other + 1]);
                other += 2;
            }
        }
    }

    private void reserve(int longs) {
        if (longs > spans.length) {
            spans = Arrays.copyOf(spans, Math.max(longs, 2 * spans.length));
        }
    }
}
