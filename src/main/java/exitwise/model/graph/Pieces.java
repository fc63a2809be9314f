package exitwise.model.graph;

import java.util.stream.IntStream;

/** The connected pieces of a graph whose corridors are added one by one: disjoint sets with path halving. */
public final class Pieces {
    private final int[] leader;

    public Pieces(int places) {
        leader = IntStream.range(0, places).toArray();
    }

    /** Joins two places, and tells whether they were apart. */
    public boolean join(int one, int other) {
        boolean apart = of(one) != of(other);
        leader[of(one)] = of(other);
        return apart;
    }

    /** Returns the place that stands for a place's piece. */
    public int of(int place) {
        int v = place;
        while (leader[v] != v) {
            leader[v] = leader[leader[v]];
            v = leader[v];
        }
        return v;
    }
}
