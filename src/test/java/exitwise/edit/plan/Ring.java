package exitwise.edit.plan;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Place;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Routing;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.SinkMode;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ring a-b-c-d-e-f with the chord b-f, and a plan with exits at a and d in which f goes the long way, by b. */
public final class Ring {
    public static final Building BUILDING = Building.of(
            Settings.of(1).withK(2).withSinks(SinkMode.ANYWHERE),
            List.of(
                    room("a", 0, 10),
                    room("b", 10, 0),
                    room("c", 20, 0),
                    room("d", 30, 10),
                    room("e", 20, 20),
                    room("f", 10, 20)),
            Stream.of("ab", "bc", "cd", "de", "ef", "fa", "bf")
                    .map(ends -> Corridor.of(ends.substring(0, 1), ends.substring(1), 10))
                    .toList());

    public static final Routing PLAN = new Routing(
            List.of(
                    new Sink(new Place.OnVertex("a"), List.of("a", "b", "c", "f")),
                    new Sink(new Place.OnVertex("d"), List.of("d", "e"))),
            Map.of("b", "a", "c", "b", "f", "b", "e", "d"));

    private Ring() {}

    static Corridor corridor(Building building, String from, String to) {
        return building.corridors().stream()
                .filter(corridor -> corridor.joins(from, to))
                .findFirst()
                .orElseThrow();
    }

    static Building with(String from, String to, UnaryOperator<Corridor> change) {
        return BUILDING.withEachCorridor(corridor -> corridor.joins(from, to) ? change.apply(corridor) : corridor);
    }

    /** Returns each place's step, as in "b>a c>b". */
    public static String steps(Routing routing) {
        return routing.next().entrySet().stream()
                .map(step -> step.getKey() + ">" + step.getValue())
                .sorted()
                .collect(Collectors.joining(" "));
    }

    static Routes routes(Building building) {
        return Routes.of(building, PLAN);
    }

    private static Room room(String id, double x, double y) {
        return Room.of(id, 2, 10).withPosition(new Point(x, y));
    }
}
