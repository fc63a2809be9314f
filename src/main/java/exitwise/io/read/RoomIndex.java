package exitwise.io.read;

import exitwise.io.Words;
import exitwise.model.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rooms met so far, found by id or by a spelling of it that fits only one. */
final class RoomIndex {
    private final List<Room> rooms = new ArrayList<>();
    private final Map<String, Room> byId = new HashMap<>();
    private final Map<String, Room> byKey = new HashMap<>();
    private final Set<String> sharedKeys = new HashSet<>();
    private final Tally respelt = new Tally();

    List<Room> all() {
        return rooms;
    }

    @Nullable
    Room exactly(String id) {
        return byId.get(id);
    }

    @Nullable
    Room alike(String name) {
        String key = Texts.key(name);
        return sharedKeys.contains(key) ? null : byKey.get(key);
    }

    /** Returns the room with this or a like id, which is new if there is none. */
    Room named(String name) {
        Room room = exactly(name);
        if (room != null) {
            return room;
        }
        room = alike(name);
        return room == null ? add(name) : alias(name, room);
    }

    Room add(String id) {
        Budget.require(rooms.size() + 1L, Limits.MAX_VERTICES, "vertices");
        Room room = new Room(id, rooms.size());
        rooms.add(room);
        byId.put(id, room);
        index(id, room);
        return room;
    }

    Room alias(String name, Room room) {
        if (!Texts.key(name).equals(Texts.key(room.label))) {
            respelt.add(() -> Words.quote(name) + " is " + Words.quote(room.id));
        }
        byId.put(name, room);
        return room;
    }

    /** Lets a room table name the shapes of a drawing by their labels, since nobody sees their ids. */
    void indexLabels() {
        for (Room room : rooms) {
            if (!room.label.isBlank()) {
                index(room.label, room);
            }
        }
    }

    void report(List<Note> notes) {
        respelt.report(notes, "name", "Letter case or spacing was overlooked in %s: %s.");
    }

    private void index(String name, Room room) {
        String key = Texts.key(name);
        Room earlier = byKey.putIfAbsent(key, room);
        if (earlier != null && earlier.index != room.index) {
            sharedKeys.add(key);
        }
    }
}
