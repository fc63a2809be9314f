package exitwise.drawing;

import exitwise.drawing.zones.Zones;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Floor;
import exitwise.model.Place;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Routing;
import exitwise.model.Settings;
import exitwise.model.Sink;
import java.util.List;
import java.util.Map;

/** A small building with one of everything that the picture marks, and a plan for it made without the solver. */
public final class TwoFloors {
    private TwoFloors() {}

    /** Returns two rooms over a hall of two sections on each floor, with a stair at each end and three doors. */
    public static Building building() {
        List<Room> rooms = List.of(
                box("shop", "Shop", "ground", 40, 0, 0, 15, 8),
                box("cafe", "Café", "ground", 60, 15, 0, 30, 8),
                box("west", "", "ground", 0, 0, 8, 15, 12),
                box("east", "", "ground", 0, 15, 8, 30, 12),
                box("office", "Office 2.14", "upper", 12, 0, 0, 15, 8),
                box("studio", "Studio", "upper", 25, 15, 0, 30, 8),
                box("west2", "", "upper", 0, 0, 8, 15, 12),
                box("east2", "", "upper", 0, 15, 8, 30, 12),
                door("main", "Main door", ExitRule.EXISTING, -2, 10),
                door("side", "Side door", ExitRule.ALLOWED, 32, 10),
                door("north", "North door", ExitRule.ALLOWED, 7.5, -2));
        List<Corridor> corridors = List.of(
                Corridor.of("shop", "west", 6).withWidth(1.0),
                Corridor.of("cafe", "east", 6).withWidth(1.0).withOneWay(true),
                Corridor.of("west", "east", 15).withWidth(4.0),
                Corridor.of("shop", "cafe", 15).withClosed(true),
                Corridor.of("office", "west2", 6).withWidth(0.8),
                Corridor.of("studio", "east2", 6).withWidth(1.0),
                Corridor.of("west2", "east2", 15).withWidth(4.0),
                Corridor.of("office", "studio", 15),
                Corridor.of("west2", "west", 9).withStair(true),
                Corridor.of("east2", "east", 9).withStair(true),
                Corridor.of("west", "main", 9.5).withWidth(2.0).withStair(true),
                Corridor.of("east", "side", 9.5).withWidth(1.0),
                Corridor.of("shop", "north", 6));
        List<Floor> floors = List.of(new Floor("ground", "Ground floor", null), new Floor("upper", "Floor 2", null));
        return Building.of(Settings.BUILDING.withK(2), floors, rooms, corridors).withName("Corner house");
    }

    /** Sends the café out of the side door, and everyone else, by the west stair, out of the main door. */
    public static Zones zones(Building building) {
        List<Sink> sinks = List.of(
                new Sink(
                        new Place.OnVertex("main"),
                        List.of("main", "west", "shop", "north", "west2", "east2", "office", "studio")),
                new Sink(new Place.OnVertex("side"), List.of("side", "east", "cafe")));
        Map<String, String> next = Map.of(
                "west", "main", "shop", "west", "north", "shop", "west2", "west", "east2", "west2", "office", "west2",
                "studio", "east2", "east", "side", "cafe", "east");
        return Zones.of(Routes.of(building, new Routing(sinks, next)));
    }

    private static Room box(
            String id, String label, String floor, int max, double x1, double y1, double x2, double y2) {
        return Room.of(id, 0, max)
                .withLabel(label)
                .withFloor(floor)
                .withExit(ExitRule.FORBIDDEN)
                .withPosition(new Point((x1 + x2) / 2, (y1 + y2) / 2))
                .withOutline(List.of(new Point(x1, y1), new Point(x2, y1), new Point(x2, y2), new Point(x1, y2)));
    }

    private static Room door(String id, String label, ExitRule rule, double x, double y) {
        return Room.junction(id).withLabel(label).withExit(rule).withPosition(new Point(x, y));
    }
}
