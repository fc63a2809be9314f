package exitwise.model.graph;

import exitwise.model.Building;
import exitwise.model.Cost;
import exitwise.model.EmptyRooms;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lemma 1 worked out for one branch of a plan, in floating point, to be shown to people. It gives the time only
 * where it {@linkplain #holds holds}.
 *
 * @param zone the index of the branch's sink
 * @param head the branch's last vertex before the sink
 * @param rows one for each vertex that counts, nearest first; never empty
 */
public record BranchTable(int zone, int head, List<Row> rows) {
    private static final double SAME_WALK = 1e-9;

    /**
     * One vertex's term.
     *
     * @param vertex its index
     * @param travelTime d, the delay and the walk to the sink
     * @param weight W, the weight at least that far away; for weighted k-center, the vertex's own
     * @param value d + W/c, or for weighted k-center W times d
     */
    public record Row(int vertex, double travelTime, double weight, double value) {}

    /** Tells whether all the routes' steps have one capacity and all rooms one delay, as the lemma needs. */
    public static boolean holds(Routes routes) {
        Building building = routes.building();
        return IntStream.range(0, building.rooms().size())
                                .filter(v -> routes.corridor(v) != Routes.NONE)
                                .mapToDouble(routes::capacity)
                                .distinct()
                                .count()
                        <= 1
                && building.rooms().stream()
                                .filter(room -> !room.isJunction())
                                .mapToDouble(building::delay)
                                .distinct()
                                .count()
                        <= 1;
    }

    /** Returns the table of every branch that anyone leaves by. */
    public static List<BranchTable> of(Routes routes, Scenario scenario) {
        Building building = routes.building();
        boolean checked = building.settings().emptyRooms() == EmptyRooms.CHECKED;
        Map<Integer, List<Integer>> membersByHead = new LinkedHashMap<>();
        for (int v : routes.outward()) {
            boolean counts = scenario.weight(v) > 0
                    || (checked && !building.rooms().get(v).isJunction());
            if (counts && routes.branch(v) != Routes.NONE) {
                membersByHead
                        .computeIfAbsent(routes.branch(v), head -> new ArrayList<>())
                        .add(v);
            }
        }
        List<BranchTable> tables = new ArrayList<>();
        membersByHead.forEach((head, members) ->
                tables.add(new BranchTable(routes.zone(head), head, tabulate(members, routes, scenario))));
        return tables;
    }

    /** Returns the time at which each zone is empty. */
    public static double[] zoneTimes(Routes routes, Scenario scenario) {
        double[] times = new double[routes.sinks().size()];
        for (BranchTable table : of(routes, scenario)) {
            times[table.zone] = Math.max(times[table.zone], table.time());
        }
        return times;
    }

    /** Returns the row with the largest value. */
    public Row deciding() {
        return Collections.max(rows, Comparator.comparingDouble(Row::value));
    }

    public double time() {
        return deciding().value();
    }

    private static List<Row> tabulate(List<Integer> members, Routes routes, Scenario scenario) {
        Building building = routes.building();
        members.sort(Comparator.comparingDouble(routes::walkingTime));
        Row[] rows = new Row[members.size()];
        double atLeastAsFar = 0;
        int summed = rows.length;
        for (int i = rows.length - 1; i >= 0; i--) {
            int v = members.get(i);
            while (summed > 0 && routes.walkingTime(members.get(summed - 1)) >= routes.walkingTime(v) - SAME_WALK) {
                atLeastAsFar += scenario.weight(members.get(--summed));
            }
            double d = building.delay(building.rooms().get(v)) + routes.walkingTime(v);
            rows[i] = building.settings().cost() == Cost.CENTER
                    ? new Row(v, d, scenario.weight(v), scenario.weight(v) * d)
                    : new Row(v, d, atLeastAsFar, d + atLeastAsFar / routes.capacity(v));
        }
        return List.of(rows);
    }
}
