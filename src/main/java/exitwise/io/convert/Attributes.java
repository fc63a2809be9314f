package exitwise.io.convert;

import exitwise.io.Precision;
import exitwise.io.Words;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What the writers have in common: a vertex's values as text, and the check that users' text will survive. */
final class Attributes {
    private static final int LONGEST_TEXT = 10_000;

    private Attributes() {}

    /** Returns the min, the max, the exit rule and any position, under the network file's names. */
    static Map<String, String> of(Room room) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("min", Precision.FULL.format(room.min()));
        values.put("max", Precision.FULL.format(room.max()));
        values.put("exit", Words.of(room.exit()));
        Point position = room.position();
        if (position != null) {
            values.put("x", Precision.FULL.format(position.x()));
            values.put("y", Precision.FULL.format(position.y()));
        }
        return values;
    }

    /** Refuses text that XML or a spreadsheet's cell cannot hold, rather than change it. */
    static void requireWritable(Building building) {
        Stream.concat(
                        Stream.of(building.name(), building.description()),
                        building.rooms().stream().flatMap(room -> Stream.of(room.id(), room.label())))
                .forEach(text -> {
                    if (text.length() > LONGEST_TEXT) {
                        throw new BadInputException(Words.quote(text) + " is past this format's limit of "
                                + LONGEST_TEXT + " characters. Shorten it, or save as .json.");
                    }
                    if (!text.codePoints().allMatch(Attributes::fitsXml)) {
                        throw new BadInputException(Words.quote(text)
                                + " holds a control character, which this format cannot. Retype it, or save as .json.");
                    }
                });
    }

    private static boolean fitsXml(int c) {
        return c < ' '
                ? c == '\t' || c == '\n' || c == '\r'
                : c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
    }
}
