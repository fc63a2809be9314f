package exitwise.io;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** How a number is written to a file: in plain digits with a decimal point, in every locale. */
public enum Precision {
    /** Reads back as the same double. */
    FULL,
    /** Nine decimals at most. As in the solver, a positive number never becomes 0. */
    NINE_DECIMALS;

    static final BigDecimal LEAST_STEP = BigDecimal.valueOf(1, 9);

    public String format(double value) {
        long whole = (long) value;
        if (whole != value || Math.abs(value) > 1e15) {
            return round(value).stripTrailingZeros().toPlainString();
        }
        return this == FULL && Double.compare(value, -0.0) == 0 ? "-0.0" : Long.toString(whole);
    }

    BigDecimal round(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        if (this == FULL) {
            return exact;
        }
        BigDecimal rounded = exact.setScale(LEAST_STEP.scale(), RoundingMode.HALF_UP);
        return value > 0 ? rounded.max(LEAST_STEP) : rounded;
    }
}
