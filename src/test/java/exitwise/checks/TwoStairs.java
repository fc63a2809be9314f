package exitwise.checks;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Floor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import java.util.List;

/**
 * Two floors with a stair and a door at each end, and an attic that only the east stair serves. The west door is
 * narrow, and a possible door at the back is not built.
 */
public final class TwoStairs {
    private TwoStairs() {}

    public static Building building() {
        return Building.of(
                Settings.BUILDING.withK(2),
                List.of(floor("0", "Ground"), floor("1", "Upstairs"), floor("2", "Roof")),
                List.of(
                        place("West door", "0", -6, 0, 0).withExit(ExitRule.EXISTING),
                        place("East door", "0", 36, 0, 0).withExit(ExitRule.EXISTING),
                        place("Back door", "0", 0, -6, 0).withExit(ExitRule.ALLOWED),
                        place("West lobby", "0", 0, 0, 0),
                        place("Canteen", "0", 15, 0, 20),
                        place("East lobby", "0", 30, 0, 0),
                        place("West landing", "1", 0, 0, 0),
                        place("Library", "1", 10, 0, 120),
                        place("Lab", "1", 20, 0, 60),
                        place("Store", "1", 20, 12, 2),
                        place("East landing", "1", 30, 0, 0),
                        place("Attic", "2", 30, 0, 10)),
                List.of(
                        way("West lobby", "West door", 6, 0.8),
                        way("East lobby", "East door", 6, 1.8),
                        way("West lobby", "Back door", 6, 1.2),
                        way("Canteen", "West lobby", 15, 2),
                        way("Canteen", "East lobby", 15, 0.6),
                        way("West landing", "West lobby", 9, 1.6).withStair(true),
                        way("East landing", "East lobby", 9, 1).withStair(true),
                        way("Attic", "East landing", 9, 1).withStair(true),
                        way("Library", "West landing", 10, 2),
                        way("Library", "Lab", 10, 2),
                        way("Lab", "East landing", 10, 2),
                        way("Store", "Lab", 12, 1)));
    }

    private static Floor floor(String id, String name) {
        return new Floor(id, name, null);
    }

    private static Room place(String id, String floor, double x, double y, double people) {
        return Room.of(id, people, people)
                .withFloor(floor)
                .withPosition(new Point(x, y))
                .withExit(ExitRule.FORBIDDEN);
    }

    private static Corridor way(String from, String to, double length, double width) {
        return Corridor.of(from, to, length).withWidth(width);
    }
}
