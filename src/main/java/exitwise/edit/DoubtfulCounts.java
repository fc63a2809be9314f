package exitwise.edit;

import exitwise.model.Building;
import exitwise.model.Room;
import exitwise.model.graph.RoomUse;
import exitwise.text.parse.Typography;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a likely room number from a number of people, since both are typed over a room in the same way. */
public final class DoubtfulCounts {
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
    private static final Pattern CODED = Pattern.compile("0\\d+|[1-9]\\d?\\.\\d{2,3}");
    private static final double FIRST_ROOM_NUMBER = 100;
    private static final double RARELY_IN_ONE_ROOM = 1000;

    private DoubtfulCounts() {}

    /**
     * Tells whether text typed as a room's people should be questioned. A range never is, nor a count near the room's
     * present one. Numbers such as 012 and 2.14 are, and large ones that do not fit the room or look like its
     * neighbours' names.
     */
    public static boolean isDoubtful(Building building, Room room, String typed) {
        String text = Typography.plain(typed).strip();
        if (CODED.matcher(text).matches()) {
            return building.settings().speed() != null;
        } else if (!WHOLE.matcher(text).matches()) {
            return false;
        }
        double count = Double.parseDouble(text);
        if (count < FIRST_ROOM_NUMBER || count <= 2 * room.max()) {
            return false;
        }
        double most = room.outline().isEmpty()
                ? RARELY_IN_ONE_ROOM - 1
                : RoomUse.STANDING.people(Outlines.squareMetres(room.outline(), building.scale()));
        return count > most
                || building.rooms().stream()
                        .map(Room::label)
                        .anyMatch(label -> label.length() == text.length()
                                && WHOLE.matcher(label).matches());
    }

    /** Returns the rooms to which a paste gave more people than one room plausibly holds. */
    public static List<Room> doubtfulAfter(Building before, Building after) {
        return after.rooms().stream()
                .filter(room -> room.max() >= RARELY_IN_ONE_ROOM
                        && !(before.contains(room.id())
                                && room.max() <= 2 * before.room(room.id()).max()))
                .toList();
    }
}
