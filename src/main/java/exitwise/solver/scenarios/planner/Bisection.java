package exitwise.solver.scenarios.planner;

import exitwise.solver.scenarios.doors.Feasibility;

/**
 * Finds the least value for which the answer is yes. Among forbidden places a sure no can cost far more than a yes, so
 * it halves with hasty trials, and asks for a sure answer only just below the best value found.
 */
public final class Bisection {
    /** An answer, and the value that the search goes on from: at most the one tried after a yes, else above it. */
    public record Finding(Feasibility answer, long next) {}

    @FunctionalInterface
    public interface Trial {
        Finding at(long value, boolean hasty);
    }

    private final Trial trial;
    private long low;
    private long high;

    /** Hasty trials found nothing below this. */
    private long likelyLow;

    /** Starts from a range whose high end is known to give a yes. */
    public Bisection(TickRange known, Trial trial) {
        this.trial = trial;
        low = known.low();
        likelyLow = low;
        high = known.high();
    }

    TickRange range() {
        return new TickRange(low, high);
    }

    /** Tries a value at which the answer often changes. */
    public Bisection probe(long value) {
        return value >= likelyLow && value < high ? attempt(value, true) : this;
    }

    /** Settles whether the least value is below the limit. */
    Bisection decideBelow(long limit) {
        return low < limit && limit <= high ? attempt(limit - 1, false) : this;
    }

    public long least() {
        while (low < high) {
            if (likelyLow < high) {
                attempt(likelyLow + (high - likelyLow) / 2, true);
            } else {
                likelyLow = low;
                decideBelow(high);
            }
        }
        return low;
    }

    private Bisection attempt(long value, boolean hasty) {
        Finding finding = trial.at(value, hasty);
        if (finding.answer() == Feasibility.YES) {
            high = Math.max(low, finding.next());
        } else {
            likelyLow = Math.min(high, finding.next());
            low = finding.answer() == Feasibility.NO ? likelyLow : low;
        }
        return this;
    }
}
