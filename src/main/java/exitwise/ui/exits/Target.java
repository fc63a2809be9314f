package exitwise.ui.exits;

import exitwise.model.BadInputException;
import exitwise.text.Numbers;
import exitwise.text.Units;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The time in which a full building should be out. */
record Target(double time) {
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,4}):(?=\\d\\d:))?(\\d{1,6}):([0-5]\\d)");
    private static final Pattern WORDS = Pattern.compile("(?:([\\d.,]+)\\s*m(?:in)?)?\\s*(?:([\\d.,]+)\\s*s?)?");

    /**
     * Reads "90", "1:30", "1.5 min" or "1 min 30 s".
     *
     * @throws BadInputException if it is none of these
     */
    static Target parse(String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return new Target(3600 * number(clock.group(1)) + 60 * number(clock.group(2)) + number(clock.group(3)));
        }
        Matcher words = WORDS.matcher(text);
        if (text.isEmpty() || !words.matches()) {
            throw new BadInputException("\"" + typed.strip() + "\" is not a time. Type one such as 90, 1:30 or 2 min.");
        }
        return new Target(60 * number(words.group(1)) + number(words.group(2)));
    }

    /** Words it so that it reads back the same. */
    String text(Units units) {
        return units.physical() && time == Math.rint(time) ? units.clock(time) : Numbers.exact(time);
    }

    /** Returns the first row whose plan is out in time. */
    Optional<ExitsRow> firstMet(List<ExitsRow> rows) {
        return rows.stream().filter(row -> isMetBy(row.timeAtMax())).findFirst();
    }

    /** Says how many exits it takes, as far as the rows tell; there must be one. */
    String verdict(List<ExitsRow> rows, Units units) {
        Optional<ExitsRow> met = firstMet(rows);
        String verdict = met.map(row -> rows.stream().anyMatch(fewer -> fewer.k() < row.k() && fewer.searched())
                        ? "The fewest exits found to meet " + units.cost(time) + ": " + row.k() + "."
                        : units.cost(time) + " takes " + Numbers.count(row.k(), "exit") + ".")
                .orElse("Up to " + Numbers.count(rows.get(rows.size() - 1).k(), "exit") + ", no plan here meets "
                        + units.cost(time) + ".");
        int needed = met.map(ExitsRow::k).orElse(Integer.MAX_VALUE);
        return rows.stream()
                .filter(row -> row.k() < needed && row.bestTimeAtMax() != null && isMetBy(row.bestTimeAtMax()))
                .findFirst()
                .map(row -> verdict + " A plan made for full rooms alone meets it with " + row.k() + ".")
                .orElse(verdict);
    }

    private boolean isMetBy(double taken) {
        return taken <= time * (1 + 1e-9);
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Numbers.parse(digits);
    }
}
