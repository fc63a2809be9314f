package exitwise.text;

import exitwise.model.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as people read and type them, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private Numbers() {}

    /** Returns the number with at most the given decimals and no trailing zeros: "4.5", "12". */
    public static String rounded(double value, int decimals) {
        if (value == (long) value) {
            return Long.toString((long) value);
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Returns the number as an input field shows it, with up to nine decimals. */
    public static String exact(double value) {
        return rounded(value, 9);
    }

    /** Returns about three significant digits, and all of the whole part: "0.042", "3.25", "35.6", "1234". */
    public static String brief(double value) {
        double size = Math.abs(value);
        int decimals = size == 0 ? 0 : 2 - (int) Math.floor(Math.log10(size));
        return rounded(value, Math.max(0, Math.min(9, decimals)));
    }

    /** Returns "5–30", or "30" if the two are the same. */
    public static String range(double min, double max) {
        return min == max ? brief(max) : brief(min) + "–" + brief(max);
    }

    /** Returns "1 room" or "1,200 rooms". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Returns "5–30 people" or "1 person". */
    public static String people(double min, double max) {
        return range(min, max) + (min == 1 && max == 1 ? " person" : " people");
    }

    /**
     * Reads a typed number, with a decimal point or comma. Spaces may group its digits.
     *
     * @throws BadInputException if it is no number, or could be read in two ways, as "1,200" can
     */
    public static double parse(String typed) {
        String bare = typed.replaceAll("[\\s\\u00a0\\u202f]", "").replace('−', '-');
        if (bare.isEmpty()) {
            throw new BadInputException("Type a number, such as 12 or 4.5.");
        }
        if (MAYBE_THOUSANDS.matcher(bare).matches()) {
            throw new BadInputException("\"" + bare + "\" can be read in two ways. Type " + bare.replace(",", "")
                    + " or " + bare.replace(',', '.') + ".");
        }
        String pointed = bare.replace(',', '.');
        if (!DECIMAL.matcher(pointed).matches() || Double.isInfinite(Double.parseDouble(pointed))) {
            throw new BadInputException("\"" + typed.strip() + "\" is not a number. Type one such as 12 or 4.5.");
        }
        return Double.parseDouble(pointed) + 0.0; // Adding zero turns -0 into 0.
    }
}
