package exitwise.solver.buildings;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.EmptyRooms;
import exitwise.model.ExitRule;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import exitwise.model.SinkMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Brute force that shares no code with the solver. It tries every step at every place, with exits inside corridors at
 * each quarter. It keeps no queues: a plan's time is that of its slowest set of rooms, by the flow that they can send.
 */
final class EveryRouting {
    private static final double[] QUARTERS = {0.25, 0.5, 0.75};

    /** One place's step. Next is -1 where it ends at an exit, and the capacity is infinite on one. */
    record Step(int next, double time, double capacity) {}

    private static final Step EXIT = new Step(-1, 0, Double.POSITIVE_INFINITY);

    private final Building building;
    private final int size;
    private final List<List<Step>> plans = new ArrayList<>();

    EveryRouting(Building building) {
        this.building = building;
        size = building.rooms().size();
        extend(new Step[size], 0, building.settings().k());
    }

    List<List<Step>> plans() {
        return plans;
    }

    static List<Step> of(Routes routes) {
        return IntStream.range(0, routes.building().rooms().size())
                .mapToObj(v -> new Step(routes.next(v), routes.stepTime(v), routes.capacity(v)))
                .toList();
    }

    /** Returns the scenarios with each room at its min, its max or halfway. */
    List<Scenario> grid() {
        List<Scenario> grid = List.of(Scenario.allMin(building));
        for (int v = 0; v < size; v++) {
            Room room = building.rooms().get(v);
            List<Scenario> finer = new ArrayList<>(grid);
            for (Scenario scenario : room.min() < room.max() ? grid : List.<Scenario>of()) {
                finer.add(scenario.withWeight(v, room.max()));
                finer.add(scenario.withWeight(v, (room.min() + room.max()) / 2));
            }
            grid = finer;
        }
        return grid;
    }

    double bestTime(Scenario scenario) {
        return plans.stream().mapToDouble(plan -> time(plan, scenario)).min().orElseThrow();
    }

    double time(List<Step> plan, Scenario scenario) {
        boolean checked = building.settings().emptyRooms() == EmptyRooms.CHECKED;
        List<Integer> rooms = IntStream.range(0, size)
                .filter(v -> scenario.weight(v) > 0
                        || (checked && !building.rooms().get(v).isJunction()))
                .boxed()
                .sorted(Comparator.comparingDouble(v -> start(plan, v)))
                .toList();
        double slowest = rooms.isEmpty() ? 0 : start(plan, rooms.get(rooms.size() - 1));
        for (int set = 1; set < 1 << rooms.size(); set++) {
            double[] used = new double[size];
            double rate = 0;
            double load = 0;
            for (int i = 0; i < rooms.size(); i++) {
                int room = rooms.get(i);
                if ((set >> i & 1) == 1 && !plan.get(room).equals(EXIT)) {
                    double free = Double.POSITIVE_INFINITY;
                    for (int v = room; v >= 0; v = plan.get(v).next) {
                        free = Math.min(free, plan.get(v).capacity - used[v]);
                    }
                    for (int v = room; v >= 0; v = plan.get(v).next) {
                        used[v] += free;
                    }
                    rate += free;
                    load += scenario.weight(room) + free * start(plan, room);
                }
            }
            slowest = rate > 0 ? Math.max(slowest, load / rate) : slowest;
        }
        return slowest;
    }

    private double start(List<Step> plan, int room) {
        double start = building.delay(building.rooms().get(room));
        for (int v = room; v >= 0; v = plan.get(v).next) {
            start += plan.get(v).time;
        }
        return start;
    }

    private void extend(Step[] steps, int v, int exitsLeft) {
        if (exitsLeft < 0) {
            return;
        }
        if (v == size) {
            if (IntStream.range(0, size).allMatch(start -> getsOut(steps, start))) {
                plans.add(List.of(steps));
            }
        } else if (steps[v] != null) {
            extend(steps, v + 1, exitsLeft);
        } else {
            if (rule(v) != ExitRule.FORBIDDEN) {
                extend(with(steps, v, EXIT), v + 1, exitsLeft - 1);
            }
            for (int e = 0; e < building.corridors().size() && rule(v) != ExitRule.EXISTING; e++) {
                leaveBy(e, steps, v, exitsLeft);
            }
        }
    }

    private void leaveBy(int e, Step[] steps, int v, int exitsLeft) {
        Corridor corridor = building.corridors().get(e);
        if (corridor.isClosed() || (building.fromIndex(e) != v && (building.toIndex(e) != v || corridor.isOneWay()))) {
            return;
        }
        int other = building.fromIndex(e) + building.toIndex(e) - v;
        double time = building.walkingTime(corridor);
        double capacity = building.capacity(corridor);
        extend(with(steps, v, new Step(other, time, capacity)), v + 1, exitsLeft);
        boolean mayHoldExit = building.settings().sinks() == SinkMode.ANYWHERE
                && !corridor.isOneWay()
                && rule(v) == ExitRule.ALLOWED
                && rule(other) == ExitRule.ALLOWED;
        for (int i = 0; mayHoldExit && steps[other] == null && i < QUARTERS.length; i++) {
            Step[] near = with(steps, v, new Step(-1, QUARTERS[i] * time, capacity));
            extend(with(near, other, new Step(-1, (1 - QUARTERS[i]) * time, capacity)), v + 1, exitsLeft - 1);
        }
    }

    private boolean getsOut(Step[] steps, int start) {
        int v = start;
        for (int taken = 0; taken < size && v >= 0; taken++) {
            v = steps[v].next;
        }
        return v < 0;
    }

    private ExitRule rule(int v) {
        return building.rooms().get(v).exit();
    }

    private static Step[] with(Step[] steps, int v, Step step) {
        Step[] changed = steps.clone();
        changed[v] = step;
        return changed;
    }
}
