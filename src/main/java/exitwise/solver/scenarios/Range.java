package exitwise.solver.scenarios;

/** Proven bounds on a number of ticks, both included. */
record Range(long low, long high) {
    static Range of(long exactly) {
        return new Range(exactly, exactly);
    }

    boolean isOpen() {
        return low < high;
    }

    Range within(Range other) {
        return new Range(Math.max(low, other.low), Math.min(high, other.high));
    }
}
