package exitwise.ui.playback;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Floor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import java.util.ArrayList;
import java.util.List;

/**
 * Two floors of twelve outlined rooms along a corridor, with a stair at each end. The ground floor has a wide west
 * door, a narrow east door and a possible door between them. People upstairs set off after 20 s.
 */
public final class TwoStoreys {
    private static final int BAYS = 6;
    private static final double BAY = 8;

    private final List<Room> rooms = new ArrayList<>();
    private final List<Corridor> corridors = new ArrayList<>();

    private TwoStoreys() {}

    public static Building building() {
        TwoStoreys parts = new TwoStoreys();
        parts.addFloor(1);
        parts.addFloor(2);
        parts.addStair(0);
        parts.addStair(BAYS + 1);
        parts.addDoor("West door", 0, new Point(-11, 0), 1.5, ExitRule.EXISTING);
        parts.addDoor("East door", BAYS + 1, new Point(BAY * BAYS + 11, 0), 0.8, ExitRule.EXISTING);
        parts.addDoor("Yard door", BAYS + 1, new Point(BAY * BAYS + 4, -9), 1.2, ExitRule.ALLOWED);
        List<Floor> floors = List.of(new Floor("1", "Ground", null), new Floor("2", "Upstairs", null));
        return Building.of(Settings.BUILDING.withK(2), floors, parts.rooms, parts.corridors)
                .withScale(1)
                .withName("Two storeys");
    }

    /** Returns the id of a corridor's junction, counted from the west stair. */
    public static String junction(int floor, int bay) {
        return "j" + floor + "-" + bay;
    }

    private void addFloor(int floor) {
        for (int bay = 0; bay <= BAYS + 1; bay++) {
            double x = BAY * (bay - 0.5);
            add(Room.junction(junction(floor, bay)), floor, new Point(x, 0));
            if (bay > 0) {
                corridors.add(Corridor.of(junction(floor, bay - 1), junction(floor, bay), BAY)
                        .withWidth(2.0));
            }
            if (bay > 0 && bay <= BAYS) {
                addRoom(floor, bay, -1);
                addRoom(floor, bay, 1);
            }
        }
    }

    private void addRoom(int floor, int bay, int side) {
        int number = 100 * floor + 2 * bay - (side < 0 ? 1 : 0);
        double x = BAY * (bay - 0.5);
        Room room = Room.of("Room " + number, 2, 8 + 4 * (number % 5))
                .withDelay(floor == 2 ? 20.0 : 0.0)
                .withOutline(List.of(
                        new Point(x - BAY / 2, 1.5 * side),
                        new Point(x + BAY / 2, 1.5 * side),
                        new Point(x + BAY / 2, 10.5 * side),
                        new Point(x - BAY / 2, 10.5 * side)));
        add(room, floor, new Point(x, 6 * side));
        corridors.add(Corridor.of(room.id(), junction(floor, bay), 6).withWidth(0.9));
    }

    private void addStair(int bay) {
        corridors.add(Corridor.of(junction(2, bay), junction(1, bay), 10)
                .withStair(true)
                .withWidth(1.3));
    }

    private void addDoor(String name, int bay, Point at, double width, ExitRule rule) {
        rooms.add(Room.junction(name)
                .withLabel(name)
                .withFloor("1")
                .withPosition(at)
                .withExit(rule));
        corridors.add(Corridor.of(junction(1, bay), name, 7).withWidth(width));
    }

    private void add(Room room, int floor, Point at) {
        rooms.add(room.withFloor("" + floor).withPosition(at).withExit(ExitRule.FORBIDDEN));
    }
}
