package exitwise.solver.scenarios.pass;

/**
 * The slack that a search is trying, and the nearest values on either side at which a comparison would change. A
 * bisection jumps to those, instead of halving its way to them.
 */
public final class Threshold {
    private long value;
    private long largestMet;
    private long smallestMissed;

    public void set(long slack) {
        value = slack;
        smallestMissed = Long.MAX_VALUE;
    }

    public long value() {
        return value;
    }

    public boolean covers(long need) {
        if (need <= value) {
            largestMet = Math.max(largestMet, need);
            return true;
        }
        smallestMissed = Math.min(smallestMissed, need);
        return false;
    }

    /** Notes that something depends on the slack itself, so that one more tick may change the answer. */
    public void missByOneTick() {
        smallestMissed = value + 1;
    }

    /** Starts a pass. Only the pass that succeeds says how little slack is enough. */
    void forgetMet() {
        largestMet = Long.MIN_VALUE;
    }

    /** After a success: this slack is enough too. */
    public long largestMet() {
        return largestMet;
    }

    /** After a failure: any slack below this fails too. */
    public long smallestMissed() {
        return smallestMissed;
    }
}
