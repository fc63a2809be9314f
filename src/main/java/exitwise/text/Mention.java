package exitwise.text;

import exitwise.model.Building;
import exitwise.model.Room;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * A stretch of a message that names a place.
 *
 * @param start the index of its first character
 * @param end the index after its last
 * @param id the place
 */
public record Mention(int start, int end, String id) {
    /**
     * Finds the places that a message names, in order.
     *
     * @param expected the places that it is known to be about. Any other counts only if it is in quotation marks, or has a
     *     name such as "Junction 15" that cannot be a word or a figure of the sentence.
     */
    public static List<Mention> in(String message, Building building, List<Room> expected) {
        List<Mention> found = new ArrayList<>();
        if (message.isEmpty()) {
            return found;
        }
        for (Room room : expected) {
            if (message.contains(room.name())) {
                find(message, PlaceNames.of(building, room), 0, room, found);
            }
        }
        boolean quotes = message.contains("\"");
        for (Room room : building.rooms()) {
            if (quotes) {
                find(message, '"' + room.id() + '"', 1, room, found);
                find(message, '"' + room.name() + '"', 1, room, found);
            }
            if (expected.isEmpty() && isDistinctive(room.name()) && message.contains(room.name())) {
                find(message, PlaceNames.of(building, room), 0, room, found);
            }
        }
        return apart(found);
    }

    private static boolean isDistinctive(String name) {
        return name.contains(" ") && Character.isUpperCase(name.charAt(0));
    }

    private static void find(String message, String name, int marks, Room room, List<Mention> found) {
        for (int at = message.indexOf(name); at >= 0; at = message.indexOf(name, at + name.length())) {
            int end = at + name.length();
            if (!isInWord(message, at - 1) && !isInWord(message, end)) {
                found.add(new Mention(at + marks, end - marks, room.id()));
            }
        }
    }

    private static boolean isInWord(String message, int index) {
        return index >= 0 && index < message.length() && Character.isLetterOrDigit(message.charAt(index));
    }

    /** Of "Hall" and "Hall annex" in one spot, the longer is meant. */
    private static List<Mention> apart(List<Mention> found) {
        found.sort(Comparator.comparingInt(mention -> mention.start - mention.end));
        BitSet taken = new BitSet();
        List<Mention> kept = new ArrayList<>();
        for (Mention mention : found) {
            if (taken.get(mention.start, mention.end).isEmpty()) {
                taken.set(mention.start, mention.end);
                kept.add(mention);
            }
        }
        kept.sort(Comparator.comparingInt(Mention::start));
        return kept;
    }
}
