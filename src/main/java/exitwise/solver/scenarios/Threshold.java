package exitwise.solver.scenarios;

/**
 * The slack that a search is trying, and the nearest values on either side at which a comparison would change. A
 * bisection jumps to those, instead of halving its way to them.
 */
final class Threshold {
    private long value;
    private long largestMet;
    private long smallestMissed;

    void set(long slack) {
        value = slack;
        smallestMissed = Long.MAX_VALUE;
    }

    long value() {
        return value;
    }

    boolean covers(long need) {
        if (need <= value) {
            largestMet = Math.max(largestMet, need);
            return true;
        }
        smallestMissed = Math.min(smallestMissed, need);
        return false;
    }

    /** Notes that something depends on the slack itself, so that one more tick may change the answer. */
    void missByOneTick() {
        smallestMissed = value + 1;
    }

    /** Starts a pass. Only the pass that succeeds says how little slack is enough. */
    void forgetMet() {
        largestMet = Long.MIN_VALUE;
    }

    /** After a success: this slack is enough too. */
    long largestMet() {
        return largestMet;
    }

    /** After a failure: any slack below this fails too. */
    long smallestMissed() {
        return smallestMissed;
    }
}
