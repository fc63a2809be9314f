package exitwise.graph;

import exitwise.model.Building;
import exitwise.model.Corridor;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;

/** Makes one corridor of several that join the same two places, and never a better one than they were together. */
final class ParallelCorridors {
    private ParallelCorridors() {}

    /** Returns a corridor with the slowest walk of the open ones, and their joint flow in its weaker direction. */
    static Corridor merged(Building building, List<Corridor> group) {
        List<Corridor> open =
                group.stream().filter(corridor -> !corridor.isClosed()).toList();
        if (open.size() <= 1) {
            return open.isEmpty() ? group.get(0) : open.get(0);
        }
        Corridor slowest = open.stream()
                .max(Comparator.comparingDouble(building::walkingTime))
                .orElseThrow();
        double forward = flowFrom(building, open, slowest.from());
        double back = flowFrom(building, open, slowest.to());
        double flow = back == 0 ? forward : Math.min(forward, back);
        Corridor merged = slowest.withOneWay(back == 0);
        return open.stream().allMatch(corridor -> corridor.width() != null && corridor.capacity() == null)
                ? merged.withWidth(rounded(Corridor.widthFor(flow, merged.isStair())))
                : merged.withWidth(null).withCapacity(rounded(flow));
    }

    private static double flowFrom(Building building, List<Corridor> open, String start) {
        return open.stream()
                .filter(corridor -> !corridor.isOneWay() || corridor.from().equals(start))
                .mapToDouble(building::capacity)
                .sum();
    }

    /** Drops the noise of floating point, which would show in the inspector. */
    private static double rounded(double value) {
        return BigDecimal.valueOf(value).setScale(9, RoundingMode.HALF_UP).doubleValue();
    }
}
