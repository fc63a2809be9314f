package exitwise.io.read.source;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The words and ticks with which people answer a column such as "Stair". */
public final class YesNo {
    private static final Set<String> TICKS = Set.of("✓", "✔", "☑", "✅", "√");
    private static final Set<String> CROSSES = Set.of("✗", "✘", "❌", "✕", "✖", "×");
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "t", "1", "x", "☒", "ja", "wahr", "oui", "vrai", "si", "sí");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "☐", "nein", "falsch", "non", "faux");

    private static final Map<Role, Pattern> OWN_YES = Map.of(
            Role.EXIT, Pattern.compile("exit"),
            Role.STAIR, Pattern.compile("stair(s|case|way|well)?|steps"),
            Role.ONEWAY, Pattern.compile("one.?way"),
            Role.CLOSED, Pattern.compile("closed|locked|blocked"));
    private static final Map<Role, Pattern> OWN_NO = Map.of(
            Role.STAIR, Pattern.compile("level|corridor|door(way)?|hall(way)?|passage|ramp"),
            Role.ONEWAY, Pattern.compile("two.?way|both( ways)?"),
            Role.CLOSED, Pattern.compile("open"));

    private YesNo() {}

    public static boolean isYes(String text) {
        return !text.isEmpty() && (YES.contains(Texts.key(text)) || isTick(text));
    }

    /** Returns what the cell says in a column with this role, or nothing if it is neither yes nor no. */
    public static Optional<Boolean> of(Role role, String cell) {
        String word = word(cell);
        if (Texts.isMissing(cell)
                || NO.contains(word)
                || CROSSES.contains(word)
                || (OWN_NO.containsKey(role) && OWN_NO.get(role).matcher(word).matches())) {
            return Optional.of(false);
        }
        return isYes(word)
                        || (OWN_YES.containsKey(role)
                                && OWN_YES.get(role).matcher(word).matches())
                ? Optional.of(true)
                : Optional.empty();
    }

    /** Tells whether the cell is a check mark. In a column that has those, an x means no. */
    public static boolean isTick(String cell) {
        return TICKS.contains(word(cell));
    }

    /** Tells whether the cell is a cross, which means no beside a tick but with which some people tick a box. */
    public static boolean isCross(String cell) {
        return CROSSES.contains(word(cell));
    }

    private static String word(String cell) {
        return Texts.key(cell.replace("\uFE0F", "").replace(",0", ""));
    }
}
