package exitwise.model.graph;

import exitwise.model.Building;
import exitwise.model.ExitRule;
import exitwise.model.Settings;
import java.util.ArrayList;
import java.util.List;

/**
 * All that the solver reads of a building, index for index. Buildings with equal questions have the same plans, so an
 * edit that leaves it equal needs no new solve. The solving methods are given nothing else, which keeps it complete.
 */
public record Question(Settings settings, List<Node> nodes, List<Arc> arcs) {
    /** A room or junction, with the delay that holds for it. */
    public record Node(String id, double min, double max, ExitRule exit, double delay) {}

    /** A corridor between two nodes, with the speed and capacity that hold for it. */
    public record Arc(int from, int to, double length, double speed, double capacity, boolean oneWay, boolean closed) {
        public double time() {
            return length / speed;
        }
    }

    public static Question of(Building building) {
        List<Node> nodes = building.rooms().stream()
                .map(room -> new Node(room.id(), room.min(), room.max(), room.exit(), building.delay(room)))
                .toList();
        List<Arc> arcs = new ArrayList<>(building.corridors().size());
        building.corridors()
                .forEach(corridor -> arcs.add(new Arc(
                        building.fromIndex(arcs.size()),
                        building.toIndex(arcs.size()),
                        corridor.length(),
                        building.speed(corridor),
                        building.capacity(corridor),
                        corridor.isOneWay(),
                        corridor.isClosed())));
        return new Question(building.settings(), nodes, List.copyOf(arcs));
    }
}
