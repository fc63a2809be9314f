package exitwise.text.parse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A unit of length that a file or a typed length may name. */
public enum Unit {
    METRES("1", "m metre metres meter meters"),
    MILLIMETRES("0.001", "mm millimetre millimetres millimeter millimeters"),
    CENTIMETRES("0.01", "cm centimetre centimetres centimeter centimeters"),
    KILOMETRES("1000", "km kilometre kilometres kilometer kilometers"),
    INCHES("0.0254", "in inch inches \""),
    FEET("0.3048", "ft foot feet '"),
    YARDS("0.9144", "yd yds yard yards"),
    MILES("1609.344", "mi mile miles");

    private static final Map<String, Unit> BY_NAME = new HashMap<>();
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern WORD_BREAK = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern SIGN = Pattern.compile("[(\\[](''?|[\"”])[)\\]]");
    private static final Pattern RUN_TOGETHER = Pattern.compile(".*(?:length|distance|dist|len)(?:in(?!ch|$))?(.+)");

    static {
        for (Unit unit : values()) {
            Arrays.stream(unit.names.split(" ")).forEach(name -> BY_NAME.put(name, unit));
        }
    }

    private final BigDecimal metres;
    private final String names;

    Unit(String metres, String names) {
        this.metres = new BigDecimal(metres);
        this.names = names;
    }

    public static @Nullable Unit named(String word) {
        String name = Typography.plain(word).toLowerCase(Locale.ROOT);
        return BY_NAME.get(name.endsWith(".") ? name.substring(0, name.length() - 1) : name);
    }

    /** Returns the unit that ends a heading such as "Length (ft)" or "distance_meters", or is all of it. */
    public static @Nullable Unit inHeading(String heading) {
        Matcher sign = SIGN.matcher(Typography.plain(heading));
        if (sign.find()) {
            return sign.group(1).equals("'") ? FEET : INCHES;
        }
        List<String> words = WORD_BREAK.splitAsStream(Typography.plain(heading)).toList();
        Unit last = words.isEmpty() ? null : named(words.get(words.size() - 1));
        Matcher together = RUN_TOGETHER.matcher(
                NO_LETTER.matcher(Typography.plain(heading)).replaceAll("").toLowerCase(Locale.ROOT));
        return last == null && together.matches() ? named(together.group(1)) : last;
    }

    /** Multiplies in decimal, so that 175 ft is 53.34 m and not a hair more. */
    public double toMetres(double length) {
        return this == METRES
                ? length
                : BigDecimal.valueOf(length).multiply(metres).doubleValue();
    }
}
