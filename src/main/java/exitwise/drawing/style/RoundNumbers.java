package exitwise.drawing.style;

/** Round numbers for scales and axes. */
public final class RoundNumbers {
    private RoundNumbers() {}

    /** Returns the largest of 1, 2 and 5 times a power of ten that does not exceed a positive limit. */
    public static double roundAtMost(double limit) {
        double power = Math.pow(10, Math.floor(Math.log10(limit)));
        if (limit >= 5 * power) {
            return 5 * power;
        }
        return limit >= 2 * power ? 2 * power : power;
    }
}
