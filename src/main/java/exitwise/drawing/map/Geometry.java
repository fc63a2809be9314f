package exitwise.drawing.map;

import exitwise.drawing.paint.Bounds;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Measures of a drawing. */
public final class Geometry {
    private static final int MOST_COMPARISONS = 1_000_000;
    private static final int LEAST_SAMPLES = 25;
    private static final double SCALE_TOLERANCE = 0.15;
    private static final double SHARE_TO_SCALE = 0.75;

    private Geometry() {}

    /**
     * Returns the factor by which discs of the given radii can grow before a fairly crowded one touches another, by
     * sampling; infinity if all lie on one point.
     */
    static double clearance(double[] xs, double[] ys, double[] radii) {
        int n = xs.length;
        int samples = Math.min(n, Math.max(LEAST_SAMPLES, MOST_COMPARISONS / Math.max(1, n)));
        double[] nearest = new double[samples];
        for (int i = 0; i < samples; i++) {
            int v = (int) ((long) i * n / samples);
            double least = Double.POSITIVE_INFINITY;
            for (int other = 0; other < n; other++) {
                double squared = (xs[other] - xs[v]) * (xs[other] - xs[v]) + (ys[other] - ys[v]) * (ys[other] - ys[v]);
                double touching = (radii[v] + radii[other]) * (radii[v] + radii[other]);
                if (squared < least * touching && squared > 0) {
                    least = squared / touching;
                }
            }
            nearest[i] = Math.sqrt(least);
        }
        Arrays.sort(nearest);
        return samples == 0 ? Double.POSITIVE_INFINITY : nearest[samples / 3];
    }

    /**
     * Returns the metres in a unit of the drawing: the building's scale if that has been put to use, or else the one
     * that most corridors agree on. A few may differ. Outlines are drawn to scale.
     */
    static OptionalDouble metresPerUnit(Building building, double[] xs, double[] ys) {
        if (building.settings().speed() == null) {
            return OptionalDouble.empty();
        }
        List<Corridor> corridors = building.corridors();
        boolean calibrated =
                building.floors().stream().anyMatch(floor -> floor.floorPlan() != null) && building.scale() != 1;
        boolean outlined =
                building.rooms().stream().anyMatch(room -> !room.outline().isEmpty());
        if (calibrated || outlined || corridors.isEmpty() || corridors.stream().anyMatch(Corridor::followsDrawing)) {
            return OptionalDouble.of(building.scale());
        }
        double[] ratios = IntStream.range(0, corridors.size())
                .filter(e -> corridors.get(e).length() > 0 && !corridors.get(e).isStair())
                .mapToDouble(e -> corridors.get(e).length()
                        / length(
                                xs[building.fromIndex(e)] - xs[building.toIndex(e)],
                                ys[building.fromIndex(e)] - ys[building.toIndex(e)]))
                .sorted()
                .toArray();
        if (ratios.length == 0) {
            return OptionalDouble.empty();
        }
        double median = ratios[ratios.length / 2];
        long agreeing = Arrays.stream(ratios)
                .filter(ratio -> Math.abs(ratio / median - 1) <= SCALE_TOLERANCE)
                .count();
        return agreeing >= SHARE_TO_SCALE * ratios.length ? OptionalDouble.of(median) : OptionalDouble.empty();
    }

    /** Returns the indices of sizes from 0 to 1, in falling order of size. */
    static int[] largestFirst(double[] sizes) {
        long[] keys = new long[sizes.length];
        Arrays.setAll(keys, v -> ((long) ((1 - sizes[v]) * Integer.MAX_VALUE) << Integer.SIZE) | v);
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    public static Bounds extent(List<Point> points) {
        var across = points.stream().mapToDouble(Point::x).summaryStatistics();
        var down = points.stream().mapToDouble(Point::y).summaryStatistics();
        return Bounds.between(across.getMin(), down.getMin(), across.getMax(), down.getMax());
    }

    /** Several times faster than {@link Math#hypot}, whose care over overflow our limits make needless. */
    static double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }

    static double distanceToSegment(double x, double y, double x1, double y1, double x2, double y2) {
        double dx = x2 - x1;
        double dy = y2 - y1;
        double squared = dx * dx + dy * dy;
        double along = squared == 0 ? 0 : Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / squared));
        return length(x - x1 - along * dx, y - y1 - along * dy);
    }

    /** Returns the two ends of the part of a segment that lies within the bounds, or no points if none does. */
    public static List<Point> clip(Point from, Point to, Bounds bounds) {
        if (bounds.contains(from.x(), from.y()) && bounds.contains(to.x(), to.y())) {
            return List.of(from, to);
        }
        double[] span = {0, 1};
        boolean crosses = narrow(span, from.x(), to.x() - from.x(), bounds.x(), bounds.right())
                && narrow(span, from.y(), to.y() - from.y(), bounds.y(), bounds.bottom());
        return crosses ? List.of(from.toward(to, span[0]), from.toward(to, span[1])) : List.of();
    }

    private static boolean narrow(double[] span, double start, double step, double low, double high) {
        if (step == 0) {
            return start >= low && start <= high;
        }
        double atLow = (low - start) / step;
        double atHigh = (high - start) / step;
        span[0] = Math.max(span[0], Math.min(atLow, atHigh));
        span[1] = Math.min(span[1], Math.max(atLow, atHigh));
        return span[0] <= span[1];
    }
}
