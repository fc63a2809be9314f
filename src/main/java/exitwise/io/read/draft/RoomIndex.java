package exitwise.io.read.draft;

import exitwise.io.Words;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Tally;
import exitwise.io.read.source.Texts;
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
    private final List<RoomDraft> rooms = new ArrayList<>();
    private final Map<String, RoomDraft> byId = new HashMap<>();
    private final Map<String, RoomDraft> byKey = new HashMap<>();
    private final Set<String> sharedKeys = new HashSet<>();
    private final Tally respelt = new Tally();
    private final Tally pointZero = new Tally();

    List<RoomDraft> all() {
        return rooms;
    }

    @Nullable
    RoomDraft exactly(String id) {
        return byId.get(id);
    }

    @Nullable
    RoomDraft alike(String name) {
        String key = Texts.key(name);
        return sharedKeys.contains(key) ? null : byKey.get(key);
    }

    /** Returns the room with this or a like id, which is new if there is none. */
    RoomDraft named(String name) {
        RoomDraft room = exactly(name);
        if (room != null) {
            return room;
        }
        room = alike(name);
        return room == null ? add(name) : alias(name, room);
    }

    RoomDraft add(String id) {
        ImportBudget.require(rooms.size() + 1L, Limits.MAX_VERTICES, "vertices");
        RoomDraft room = new RoomDraft(id, rooms.size());
        rooms.add(room);
        byId.put(id, room);
        index(id, room);
        return room;
    }

    RoomDraft alias(String name, RoomDraft room) {
        if (!Texts.key(name).equals(Texts.key(room.label))) {
            boolean numeric = Texts.key(name).matches("\\d+") && (name + room.id).contains(".");
            (numeric ? pointZero : respelt).add(() -> Words.quote(name) + " is " + Words.quote(room.id));
        }
        byId.put(name, room);
        return room;
    }

    /** Lets a room table name the shapes of a drawing by their labels, since nobody sees their ids. */
    void indexLabels() {
        for (RoomDraft room : rooms) {
            if (!room.label.isBlank()) {
                index(room.label, room);
            }
        }
    }

    void report(List<Note> notes) {
        respelt.report(notes, "name", "Letter case or spacing was overlooked in %s: %s.");
        pointZero.report(notes, "id", "A trailing .0 was overlooked in %s: %s.");
    }

    private void index(String name, RoomDraft room) {
        String key = Texts.key(name);
        RoomDraft earlier = byKey.putIfAbsent(key, room);
        if (earlier != null && earlier.index != room.index) {
            sharedKeys.add(key);
        }
    }
}
