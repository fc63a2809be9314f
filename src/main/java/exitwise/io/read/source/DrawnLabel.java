package exitwise.io.read.source;

import exitwise.io.Words;
import exitwise.text.parse.Typography;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text that is drawn on a node.
 *
 * @param people a last line such as "5–30", or an ending such as "(30 people)"; empty if there is neither
 */
public record DrawnLabel(String name, String people) {
    private static final String RANGE = "\\d[\\d.,]{0,8} ?(?:-|to) ?\\d[\\d.,]{0,8}";
    private static final String COUNTED = "(?:" + RANGE + "|(?:up to )?\\d[\\d.,]{0,8}) (?:people|persons?)";
    private static final Pattern LINE = Pattern.compile("(?i)\\(?(" + COUNTED + "|\\d{1,6} ?(?:-|to) ?\\d{1,6})\\)?");
    private static final Pattern ENDING = Pattern.compile("(?i)(?: ?\\(|[,:] )(" + COUNTED + ")\\)?$");

    public static DrawnLabel of(String text) {
        ImportBudget.requireShort(text);
        List<String> lines = lines(text);
        String last = lines.isEmpty() ? "" : Typography.plain(lines.get(lines.size() - 1));
        Matcher line = LINE.matcher(last);
        if (lines.size() > 1 && line.matches()) {
            return new DrawnLabel(String.join(" ", lines.subList(0, lines.size() - 1)), line.group(1));
        }
        String whole = String.join(" ", lines);
        Matcher ending = ENDING.matcher(whole.replace('–', '-'));
        return ending.find() && ending.start() > 0
                ? new DrawnLabel(whole.substring(0, ending.start()), ending.group(1))
                : new DrawnLabel(whole, "");
    }

    static List<String> lines(String text) {
        return text.replace('\u2028', '\n')
                .lines()
                .map(Texts::trim)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    public boolean hasPeople() {
        return !people.isEmpty();
    }

    /** Returns the name in quotes, with any people after it. */
    public String quoted() {
        return Words.quote(name) + (hasPeople() ? " (" + people + ")" : "");
    }
}
