package exitwise.text;

import exitwise.model.BadInputException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** When a document is made. {@code SOURCE_DATE_EPOCH} fixes it, so that the same input gives the same bytes. */
public record PrintDate(ZonedDateTime moment, boolean fixed) {
    private static final String VARIABLE = "SOURCE_DATE_EPOCH";

    /** The end of the year 9999, after which a PDF cannot hold the date. */
    private static final long LAST_SECOND = 253_402_300_799L;

    /** The month is spelled out, since 3/4/2026 is read two ways. */
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);

    /**
     * Returns the date for a document made now.
     *
     * @throws BadInputException if {@code SOURCE_DATE_EPOCH} is set to something other than a time
     */
    public static PrintDate today() {
        return of(System.getenv(VARIABLE));
    }

    /** Reads seconds since 1970 as a time in UTC. Without any, it is now, where the computer stands. */
    public static PrintDate of(@Nullable String epochSeconds) {
        if (epochSeconds == null || epochSeconds.isBlank()) {
            return new PrintDate(ZonedDateTime.now(ZoneId.systemDefault()), false);
        }
        String digits = epochSeconds.strip();
        if (!digits.matches("[0-9]{1,18}") || Long.parseLong(digits) > LAST_SECOND) {
            throw new BadInputException("The environment variable " + VARIABLE + " is \"" + digits
                    + "\". Set it to whole seconds since 1970, such as 1767225600, or unset it for today's date.");
        }
        return new PrintDate(Instant.ofEpochSecond(Long.parseLong(digits)).atZone(ZoneOffset.UTC), true);
    }

    /** Returns "4 March 2026". */
    public String text() {
        return DAY.format(moment);
    }
}
