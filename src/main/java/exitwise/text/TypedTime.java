package exitwise.text;

import exitwise.model.BadInputException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A time as it stands in a field. */
public final class TypedTime {
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,4}):(?=\\d\\d:))?(\\d{1,6}):([0-5]\\d)");
    private static final Pattern WORDS = Pattern.compile("(?:([\\d.,]+)\\s*m(?:in)?)?\\s*(?:([\\d.,]+)\\s*s?)?");

    private TypedTime() {}

    /**
     * Reads "90", "1:30", "1.5 min" or "1 min 30 s" as seconds.
     *
     * @throws BadInputException if it is none of these
     */
    public static double parse(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return 3600 * number(clock.group(1)) + 60 * number(clock.group(2)) + number(clock.group(3));
        }
        Matcher words = WORDS.matcher(text);
        if (text.isEmpty() || !words.matches()) {
            throw new BadInputException("\"" + typed.strip() + "\" is not a time. Type one such as 90, 1:30 or 2 min.");
        }
        return 60 * number(words.group(1)) + number(words.group(2));
    }

    /** Words it so that it reads back the same. */
    public static String text(double seconds, Units units) {
        return units.physical() && seconds == Math.rint(seconds) ? units.clock(seconds) : Numbers.exact(seconds);
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Numbers.parse(digits);
    }
}
