package exitwise.solver.scenarios.planner;

/** Proven bounds on a number of ticks, both included. */
public record TickRange(long low, long high) {
    public static TickRange of(long exactly) {
        return new TickRange(exactly, exactly);
    }

    boolean isOpen() {
        return low < high;
    }

    TickRange within(TickRange other) {
        return new TickRange(Math.max(low, other.low), Math.min(high, other.high));
    }
}
