package exitwise.text.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ends of "5–30", "5 to 30" or "up to 30", still as text, since the decimal mark may not be known yet. */
public record WrittenRange(String min, String max) {
    private static final int LONGEST = 80;
    private static final Pattern BOTH_ENDS = Pattern.compile("(?i)([.,]?\\d.*?)\\s*(?:-|to|\\.{2,3})\\s*(\\d.*)");
    private static final Pattern UP_TO = Pattern.compile("(?i)(?:up to|max\\.?:?|capacity:?|≤|<=)\\s*(\\d.*)");

    /** Returns null for anything else, such as one number. */
    public static @Nullable WrittenRange of(String written) {
        String text = Typography.plain(written).strip();
        if (text.length() > LONGEST || Numeral.of(text) != null) {
            return null;
        }
        Matcher both = BOTH_ENDS.matcher(text);
        if (both.matches()) {
            return new WrittenRange(both.group(1), both.group(2));
        }
        Matcher upTo = UP_TO.matcher(text);
        return upTo.matches() ? new WrittenRange("0", upTo.group(1)) : null;
    }
}
