package exitwise.text.parse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as someone wrote it, read with each decimal mark.
 *
 * @param withPoint its value if the decimal mark is a point; NaN if it cannot be read so
 * @param withComma the same for a comma
 * @param suffix what follows the digits, such as a unit
 */
public record Numeral(double withPoint, double withComma, String suffix) {
    /** Room for the smallest double in plain digits. */
    private static final int LONGEST = 400;

    private static final Pattern PARTS =
            Pattern.compile("([+-]?[.,]?\\d(?:[\\d.,' ]*\\d)?(?:[eE][+-]?\\d{1,3})?)\\.?\\s*(\\D*)");
    private static final Pattern UNGROUPED = Pattern.compile("[+-]?(\\d+|\\d*\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([,' ])\\d{3}(\\1\\d{3})*(\\.\\d+)?");
    private static final Pattern FEET_AND_INCHES =
            Pattern.compile("(\\d{1,9}) ?(?:'|ft)[ -]{0,3}(\\d{1,2}(?:\\.\\d{1,9})?) ?(?:\"|”|''|in)");

    /** Returns null if the text is no number. */
    public static @Nullable Numeral of(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String plain = Typography.plain(text);
        Matcher parts = PARTS.matcher(plain);
        if (!parts.matches()) {
            return feetAndInches(plain);
        }
        String digits = parts.group(1);
        double withPoint = read(digits);
        boolean marked = digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0;
        double withComma =
                marked ? read(digits.replace('.', '_').replace(',', '.').replace('_', ',')) : withPoint;
        return Double.isNaN(withPoint) && Double.isNaN(withComma)
                ? feetAndInches(plain)
                : new Numeral(withPoint, withComma, parts.group(2));
    }

    public static boolean isLength(String text) {
        Numeral numeral = of(text);
        return numeral != null && (numeral.suffix.isEmpty() || Unit.named(numeral.suffix) != null);
    }

    /** Tells whether the two marks give two values, as they do for 1,200. */
    public boolean isAmbiguous() {
        return provenMark() == null && withPoint != withComma;
    }

    /** Returns the only mark with which this can be read, or null if both will do. */
    @Nullable
    public DecimalMark provenMark() {
        if (Double.isNaN(withComma)) {
            return DecimalMark.POINT;
        }
        return Double.isNaN(withPoint) ? DecimalMark.COMMA : null;
    }

    public double with(@Nullable DecimalMark mark) {
        return mark == DecimalMark.COMMA ? withComma : withPoint;
    }

    private static @Nullable Numeral feetAndInches(String text) {
        Matcher both = FEET_AND_INCHES.matcher(text);
        if (!both.matches()) {
            return null;
        }
        double inches = 12 * Double.parseDouble(both.group(1)) + Double.parseDouble(both.group(2));
        return new Numeral(inches, inches, "in");
    }

    private static double read(String digits) {
        double value = Double.NaN;
        if (UNGROUPED.matcher(digits).matches()) {
            value = Double.parseDouble(digits);
        } else if (GROUPED.matcher(digits).matches()) {
            value = Double.parseDouble(digits.replaceAll("[,' ]", ""));
        }
        return Double.isInfinite(value) ? Double.NaN : value;
    }
}
