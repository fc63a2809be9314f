package exitwise.solver.scenarios;

/** Proven bounds on a number of ticks, both included. */
record Range(long low, long high) {
    boolean isOpen() {
        return low < high;
    }

    long middle() {
        return low + (high - low) / 2;
    }

    Range within(Range other) {
        return new Range(Math.max(low, other.low), Math.min(high, other.high));
    }
}
