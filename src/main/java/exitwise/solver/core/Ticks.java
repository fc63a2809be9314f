package exitwise.solver.core;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * The unit in which every travel time and every weight over capacity is a whole multiple of 4. Best times are then even
 * and optimal regrets whole, so no comparison needs an epsilon. Where that unit would overflow, times are rounded to the
 * finest power of ten that fits.
 */
public final class Ticks {
    /** Leaves room in a long for the sums and differences of a few times. */
    public static final long LONG_RANGE = 1L << 58;

    /** Keeps every time exact as a double. */
    public static final long DOUBLE_RANGE = 1L << 52;

    private static final int MULTIPLE = 4;

    /** A plan file keeps nine decimals. Reading no more makes the saved network the very problem that was solved. */
    private static final int DECIMALS = 9;

    private final Amounts lengths;
    private final Amounts weights;
    private final double perSecond;

    /** The ticks in the last decimal of a length and of a weight; 0 where times are rounded. */
    private final long perLengthStep;

    private final long perWeightStep;

    /**
     * Chooses the unit.
     *
     * @param range the most ticks that all the times together may take
     * @param finest whether to divide the unit as far as the range allows, for places that need not be on a tick
     */
    Ticks(double[] allLengths, double speed, double[] allWeights, double capacity, long range, boolean finest) {
        lengths = Amounts.of(allLengths, speed);
        weights = Amounts.of(allWeights, capacity);
        double seconds = lengths.seconds + weights.seconds;
        BigInteger shared = lengths.denominator.gcd(weights.denominator);
        BigInteger exact =
                lengths.denominator.divide(shared).multiply(weights.denominator).multiply(BigInteger.valueOf(MULTIPLE));
        if (seconds * exact.doubleValue() > range) {
            perSecond = MULTIPLE * Math.pow(10, Math.floor(Math.log10(range / (MULTIPLE * seconds))));
            perLengthStep = 0;
            perWeightStep = 0;
        } else {
            while (finest && seconds > 0 && seconds * exact.doubleValue() * 10 <= range) {
                exact = exact.multiply(BigInteger.TEN);
            }
            perSecond = exact.doubleValue();
            perLengthStep = lengths.ticksPerStep(exact);
            perWeightStep = weights.ticksPerStep(exact);
        }
    }

    long ofLength(double length) {
        return ticks(lengths, perLengthStep, length);
    }

    long ofWeight(double weight) {
        return ticks(weights, perWeightStep, weight);
    }

    public double seconds(long ticks) {
        return ticks / perSecond;
    }

    private long ticks(Amounts amounts, long perStep, double value) {
        if (value == 0) {
            return 0;
        }
        long steps = steps(value, amounts.decimals);
        return perStep > 0
                ? steps * perStep
                : MULTIPLE * Math.max(1, Math.round(steps * amounts.secondsPerStep() * perSecond / MULTIPLE));
    }

    /** Returns a positive value as a count of its last decimal, which is never 0. */
    private static long steps(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        if (isWhole(value, scale)) {
            return Math.round(value * scale);
        }
        BigDecimal scaled = BigDecimal.valueOf(value).movePointRight(decimals);
        return Math.max(1, scaled.setScale(0, RoundingMode.HALF_UP).longValueExact());
    }

    private static boolean isWhole(double value, double scale) {
        return value * scale < 1e15 && Math.rint(value * scale) / scale == value;
    }

    /** Returns the decimals that the values need: nine at most, or more if even the largest is minute. */
    private static int decimals(double... values) {
        double largest = Arrays.stream(values).max().orElse(0);
        int most = largest > 0 && largest < 1e-4 ? DECIMALS - (int) Math.floor(Math.log10(largest)) : DECIMALS;
        int decimals = 0;
        double scale = 1;
        for (double value : values) {
            while (decimals < most && !isWhole(value, scale)) {
                scale = Math.pow(10, ++decimals);
            }
        }
        return decimals;
    }

    /** Lengths or weights. One step in their last decimal takes numerator / denominator seconds. */
    private record Amounts(int decimals, BigInteger numerator, BigInteger denominator, double seconds) {
        static Amounts of(double[] values, double perSecond) {
            int decimals = Ticks.decimals(values);
            double steps = 0;
            for (double value : values) {
                steps += value == 0 ? 0 : (double) steps(value, decimals);
            }
            if (steps == 0) {
                return new Amounts(0, BigInteger.ZERO, BigInteger.ONE, 0);
            }
            int rateDecimals = Ticks.decimals(perSecond);
            BigInteger numerator = BigInteger.TEN.pow(rateDecimals);
            BigInteger denominator =
                    BigInteger.TEN.pow(decimals).multiply(BigInteger.valueOf(steps(perSecond, rateDecimals)));
            BigInteger shared = numerator.gcd(denominator);
            double seconds = steps * numerator.doubleValue() / denominator.doubleValue();
            return new Amounts(decimals, numerator.divide(shared), denominator.divide(shared), seconds);
        }

        long ticksPerStep(BigInteger ticksPerSecond) {
            return ticksPerSecond.divide(denominator).multiply(numerator).longValueExact();
        }

        double secondsPerStep() {
            return numerator.doubleValue() / denominator.doubleValue();
        }
    }
}
