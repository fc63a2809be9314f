package exitwise.solver.buildings;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.EmptyRooms;
import exitwise.model.ExitRule;
import exitwise.model.Room;
import exitwise.model.Settings;
import exitwise.model.SinkMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random buildings of up to six places and four rooms, with all that the model has. Some have no plan. */
final class SmallBuildings {
    private SmallBuildings() {}

    static Building of(Random random, SinkMode sinks, EmptyRooms emptyRooms) {
        int n = 3 + random.nextInt(4);
        List<Room> rooms = new ArrayList<>();
        List<Corridor> corridors = new ArrayList<>();
        for (int v = 0; v < n; v++) {
            int min = random.nextBoolean() ? 0 : random.nextInt(10);
            boolean isRoom = v >= n - 4 && random.nextInt(6) > 0;
            ExitRule rule = v == 0 && random.nextInt(3) == 0
                    ? ExitRule.EXISTING
                    : v > 0 && random.nextInt(3) == 0 ? ExitRule.FORBIDDEN : ExitRule.ALLOWED;
            rooms.add((isRoom ? Room.of("p" + v, min, min + random.nextInt(30)) : Room.junction("p" + v))
                    .withExit(rule)
                    .withDelay(random.nextInt(4) == 0 ? (double) random.nextInt(20) : null));
            if (v > 0) {
                corridors.add(corridor(random, "p" + v, "p" + random.nextInt(v)));
            }
        }
        for (int tries = random.nextInt(5); tries > 0; tries--) {
            String from = "p" + random.nextInt(n);
            String to = "p" + random.nextInt(n);
            if (!from.equals(to) && corridors.stream().noneMatch(other -> other.joins(from, to))) {
                corridors.add(corridor(random, from, to).withClosed(random.nextInt(8) == 0));
            }
        }
        Settings settings =
                Settings.BUILDING.withK(1 + random.nextInt(3)).withSinks(sinks).withEmptyRooms(emptyRooms);
        return Building.of(settings, rooms, corridors);
    }

    private static Corridor corridor(Random random, String from, String to) {
        Corridor corridor = Corridor.of(from, to, random.nextInt(10) == 0 ? 0 : random.nextInt(250) / 10.0)
                .withWidth((6 + random.nextInt(16)) / 10.0)
                .withStair(random.nextInt(5) == 0)
                .withOneWay(random.nextInt(6) == 0);
        return random.nextInt(4) == 0 ? corridor.reversed() : corridor;
    }
}
