package exitwise.io.read.source;

import exitwise.text.parse.Typography;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Sees past the differences in text that people do not see or do not mean. */
public final class Texts {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("-?\\d+\\.0+");
    private static final Set<String> MISSING = Set.of("", "-", "na", "n/a", "n.a.", "<na>", "nan", "null", "none");
    private static final Pattern LINE_TAG = Pattern.compile("(?i)</?(br|div|p|li|tr|h\\d)\\b[^<>]*+>");
    private static final Pattern TAG = Pattern.compile("<[a-zA-Z/!][^<>]*+>");

    private Texts() {}

    /** Drops spaces of any kind, and control characters, from both ends. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isInvisible(text.charAt(start))) {
            start++;
        }
        while (end > start && isInvisible(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Returns what two spellings of one room's name have in common. */
    public static String key(String name) {
        String key =
                SPACES.matcher(Typography.plain(trim(name))).replaceAll(" ").toLowerCase(Locale.ROOT);
        // Data tools write the id 12 as 12.0 in a column that has gaps.
        return key.endsWith("0") && WHOLE_WITH_POINT.matcher(key).matches() ? key.substring(0, key.indexOf('.')) : key;
    }

    /** Tells whether a cell is empty, or holds what people and data tools write for no value. */
    public static boolean isMissing(String cell) {
        return cell.length() < 5 && MISSING.contains(Typography.plain(cell).toLowerCase(Locale.ROOT));
    }

    /** Returns the letters and digits alone, in lower case: "Max. occupancy" and "maxOccupancy" are one. */
    public static String squeezed(String name) {
        return NO_LETTER.matcher(Typography.plain(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Returns the text that some HTML shows, with its line breaks. */
    public static String fromHtml(String html) {
        String lines = LINE_TAG.matcher(html).replaceAll("\n");
        return withoutEntities(TAG.matcher(lines).replaceAll("")).replace('\u00a0', ' ');
    }

    public static String withoutEntities(String text) {
        try {
            return text.indexOf('&') < 0 ? text : StringEscapeUtils.unescapeHtml4(text);
        } catch (IllegalArgumentException noSuchCharacter) {
            return text;
        }
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }
}
