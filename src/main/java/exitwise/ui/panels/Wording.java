package exitwise.ui.panels;

import exitwise.model.Building;
import exitwise.model.ExitRule;
import exitwise.model.Floor;
import exitwise.model.Room;
import exitwise.model.graph.RoomUse;
import exitwise.text.Numbers;
import exitwise.text.Units;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The window's words for the model's choices. */
public final class Wording {

    private static final String NO_USE = "Not set";

    private Wording() {}

    public static String of(ExitRule rule) {
        return switch (rule) {
            case ALLOWED -> "Allowed";
            case FORBIDDEN -> "Forbidden";
            case EXISTING -> "Existing door";
        };
    }

    public static List<String> uses() {
        return Stream.concat(Stream.of(NO_USE), Arrays.stream(RoomUse.values()).map(RoomUse::title))
                .toList();
    }

    /** A use that a file names, and that is not among ours, shows as it is written. */
    public static String useOf(Room room) {
        return RoomUse.named(room.use()).map(RoomUse::title).orElse(room.use().isEmpty() ? NO_USE : room.use());
    }

    public static List<String> floors(Building building) {
        return building.floors().stream().map(Floor::name).toList();
    }

    public static String floorOf(Building building, Room room) {
        return building.floors().get(building.floorOf(room)).name();
    }

    /** Returns an item's own value as a field shows it, or nothing if the building's holds. */
    public static String own(@Nullable Double value) {
        return value == null ? "" : Numbers.exact(value);
    }

    public static String ownLength(@Nullable Double length, Units units) {
        return length == null ? "" : length(length, units);
    }

    /** Returns a length as a field shows it: in full in metres, and without the conversion's noise in feet. */
    public static String length(double length, Units units) {
        double shown = units.shownLength(length);
        return shown == length ? Numbers.exact(length) : Numbers.rounded(shown, 2);
    }
}
