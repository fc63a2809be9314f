package exitwise.io.read.draft;

import exitwise.io.Words;
import exitwise.io.read.draft.Cells.Range;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Tally;
import exitwise.text.Numbers;
import java.util.List;

/** Finishes the people in the rooms that were read, and reports where they are missing. */
final class Occupancies {
    private Occupancies() {}

    static void reportGaps(List<RoomDraft> all, boolean hasRoomTable, boolean hasCorridors, List<Note> notes) {
        Tally empty = new Tally();
        Tally unlisted = new Tally();
        Tally loose = new Tally();
        boolean peopled = all.stream().anyMatch(room -> room.people != null);
        for (RoomDraft room : all) {
            if (room.listedIn == null && hasRoomTable) {
                unlisted.add(() -> Words.quote(room.name()));
            } else if (room.people == null && peopled) {
                empty.add(() -> Words.quote(room.name()));
            }
            if (!room.hasCorridor && hasCorridors) {
                loose.add(() -> Words.quote(room.name()));
            }
        }
        if (!peopled && !all.isEmpty()) {
            notes.add(new Note(
                    "No occupancy was read, so nobody is in any room.",
                    "Give a room table with --rooms, or name a column with " + Role.PEOPLE.option("NAME") + "."));
        }
        empty.report(notes, "place", "Nobody is in %s with no occupancy: %s.");
        unlisted.report(notes, "place", "Nobody is in %s that the room table lacks: %s.");
        loose.report(notes, "place", "No corridor leads to %s: %s.");
    }

    /** Widens outward to whole people, and tells whether any room had one exact number. */
    static boolean widen(List<RoomDraft> all, double percent, boolean advise, List<Note> notes) {
        Tally exact = new Tally();
        boolean anyExact = false;
        boolean anyRange = false;
        for (RoomDraft room : all) {
            Range people = room.people;
            if (people != null && people.max() > 0) {
                anyRange |= people.min() < people.max();
                anyExact |= people.min() == people.max();
                if (people.min() == people.max() && percent > 0) {
                    double margin = people.max() * percent / 100;
                    Range wider =
                            new Range(Math.floor(Math.max(0, people.max() - margin)), Math.ceil(people.max() + margin));
                    room.people = wider;
                    exact.add(() -> Words.quote(room.name()) + " to " + Numbers.range(wider.min(), wider.max()));
                }
            }
        }
        exact.report(notes, "room", "Widened %s: %s.");
        if (anyExact && !anyRange && percent == 0 && advise) {
            notes.add(new Note(
                    "Every occupancy is one exact number, so nothing is uncertain and the best plan has no regret.",
                    "--widen 20 turns each into a range, 20% either way."));
        }
        return anyExact;
    }
}
