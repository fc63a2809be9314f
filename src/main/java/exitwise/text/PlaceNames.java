package exitwise.text;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.graph.ExitDoors;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names a building's places so that a reader can find them: with their floor, and with an id where labels repeat. */
public final class PlaceNames {
    /** What takes a pass over the whole building to learn. */
    private record Survey(WeakReference<Building> building, boolean hasDoors, Set<String> sharedNames) {}

    /** Callers name one place at a time, thousands of times over for the same building. */
    private static volatile Survey latest = new Survey(new WeakReference<>(null), false, Set.of());

    private PlaceNames() {}

    /** Returns "Lab", "Lab (Floor 2)" or, if another place on that floor has the same label, "Lab (r7, Floor 2)". */
    public static String of(Building building, Room room) {
        List<String> details = new ArrayList<>();
        if (!room.name().equals(room.id()) && survey(building).sharedNames().contains(key(building, room))) {
            details.add(room.id());
        }
        details.addAll(floor(building, room));
        return detailed(room.name(), details);
    }

    /** Returns "Lab – Hall". */
    public static String of(Building building, Corridor corridor) {
        return of(building, building.room(corridor.from())) + " – " + of(building, building.room(corridor.to()));
    }

    /** Returns "Lab, Hall and 7 more". */
    public static String list(Building building, List<Room> rooms, int most) {
        return PlanText.list(rooms.stream().map(room -> of(building, room)).toList(), most);
    }

    /** Tells whether an exit is yet to be built. Without any door, a building is a study in which all exits are. */
    public static boolean isProposed(Building building, Place exit) {
        return !isExisting(building, exit) && survey(building).hasDoors();
    }

    static String exit(Building building, Place place, Units units, boolean markExisting) {
        Room at = building.room(place instanceof Place.OnEdge on ? on.from() : ((Place.OnVertex) place).id());
        List<String> details = new ArrayList<>(floor(building, at));
        if (isProposed(building, place)) {
            details.add("proposed");
        } else if (markExisting && isExisting(building, place)) {
            details.add("existing");
        }
        return detailed(
                place instanceof Place.OnEdge on
                        ? units.length(on.offset()) + " from " + at.name() + " toward "
                                + building.room(on.to()).name()
                        : at.name(),
                details);
    }

    private static boolean isExisting(Building building, Place place) {
        return place instanceof Place.OnVertex on && building.room(on.id()).exit() == ExitRule.EXISTING;
    }

    private static List<String> floor(Building building, Room room) {
        return building.floors().size() == 1
                ? List.of()
                : List.of(building.floors().get(building.floorOf(room)).name());
    }

    private static String detailed(String name, List<String> details) {
        return details.isEmpty() ? name : name + " (" + String.join(", ", details) + ")";
    }

    private static String key(Building building, Room room) {
        return building.floorOf(room) + " " + room.name();
    }

    private static Survey survey(Building building) {
        Survey known = latest;
        if (!known.building().refersTo(building)) {
            Set<String> seen = new HashSet<>();
            Set<String> shared = new HashSet<>();
            boolean existing = false;
            for (Room room : building.rooms()) {
                existing |= room.exit() == ExitRule.EXISTING;
                String key = key(building, room);
                if (!seen.add(key)) {
                    shared.add(key);
                }
            }
            known = new Survey(
                    new WeakReference<>(building),
                    existing || !ExitDoors.of(building).isEmpty(),
                    shared);
            latest = known;
        }
        return known;
    }
}
