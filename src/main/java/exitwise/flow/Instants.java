package exitwise.flow;

/** Compares times that were summed in different orders, so that one instant does not show up as two. */
final class Instants {
    private static final double ROUNDING = 1e-12;

    private Instants() {}

    static boolean isLater(double time, double other) {
        return time - other > ROUNDING * Math.max(1, time);
    }
}
