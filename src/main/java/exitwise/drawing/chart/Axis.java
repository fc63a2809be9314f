package exitwise.drawing.chart;

import exitwise.drawing.style.RoundNumbers;
import exitwise.text.Numbers;
import exitwise.text.Units;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A scale from 0, with round steps.
 *
 * @param end the largest value that it shows; above 0
 * @param step between its ticks
 * @param wording of a tick
 */
record Axis(double end, double step, DoubleFunction<String> wording) {
    private static final double[] CLOCK_STEPS = {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600};
    private static final double HOUR = 3600;

    /** Returns an axis of plain numbers with about so many steps, and at least one. */
    static Axis ofNumbers(double largest, double mostSteps) {
        double end = largest > 0 ? largest : 1;
        double step = Math.min(roundAtLeast(end / Math.max(1, mostSteps)), RoundNumbers.roundAtMost(end));
        return new Axis(end, step, Numbers::brief);
    }

    /** Returns an axis whose steps are round on a clock, if the building has units. */
    static Axis ofTimes(double largest, double mostSteps, Units units) {
        if (!units.physical() || largest < 2) {
            return ofNumbers(largest, mostSteps);
        }
        double least = largest / Math.max(1, mostSteps);
        for (double step : CLOCK_STEPS) {
            if (step >= least) {
                return new Axis(largest, step, units::clock);
            }
        }
        return new Axis(largest, HOUR * roundAtLeast(least / HOUR), units::clock);
    }

    List<Double> ticks() {
        return IntStream.rangeClosed(0, (int) (end / step + 1e-9))
                .mapToObj(i -> i * step)
                .toList();
    }

    /** Each round number is at most 2.5 times the one before, so one of them lies in this span. */
    private static double roundAtLeast(double value) {
        return RoundNumbers.roundAtMost(value * 2.5);
    }
}
