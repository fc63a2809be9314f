package exitwise.io.read.source;

import exitwise.io.Words;
import exitwise.text.parse.Typography;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text that is drawn on a node.
 *
 * @param people a line such as "30 people" or "max 30", a last line such as "5–30", or an ending such as "(30 people)";
 *     empty if there is none of these
 */
public record DrawnLabel(String name, String people) {
    /** The words that may follow a number of people. */
    public static final String HEADS = "people|persons?|pers\\.?|pax|occupants?|students|pupils|staff";

    private static final String NUMBER = "\\d[\\d.,]{0,8}";
    private static final String AT_MOST = "(?:up to|max\\.?:?|capacity:?) ";
    private static final String AMOUNT = "(?:" + NUMBER + " ?(?:-|to) ?|" + AT_MOST + ")?" + NUMBER;
    private static final String COUNTED = AMOUNT + " (?:" + HEADS + ")";
    private static final Pattern ANY_LINE = Pattern.compile("(?i)\\(?(?:(?:people|occupancy) ?[:=]? ?(?=" + AMOUNT
            + "))?(" + COUNTED + "|" + AT_MOST + NUMBER + "|(?<=[ :=])" + AMOUNT + ")\\)?");
    private static final Pattern LAST_LINE = Pattern.compile("(?i)\\(?(\\d{1,6} ?(?:-|to) ?\\d{1,6})\\)?");
    /** After a bare space less is taken: "Year 7 students" is a name, and in "Hall 1 200 people" no end of one shows. */
    private static final String SPACE = "(?:(?<![\\d-]|\\b(?:for|of|to)) |(?<=\\d) (?!\\d{3}))(?=" + AMOUNT + " pe)";

    private static final Pattern ENDING =
            Pattern.compile("(?i)(?: ?\\(|[,:;] | [/|·] |(?<!\\d) - |" + SPACE + ")(" + COUNTED + ")\\)?$");

    public static DrawnLabel of(String text) {
        ImportBudget.requireShort(text);
        List<String> lines = new ArrayList<>(lines(text));
        for (int at = lines.size() - 1; at >= 0 && lines.size() > 1; at--) {
            String plain = Typography.plain(lines.get(at));
            Matcher line = ANY_LINE.matcher(plain);
            if (line.matches()
                    || (at == lines.size() - 1 && line.usePattern(LAST_LINE).matches())) {
                lines.remove(at);
                return new DrawnLabel(String.join(" ", lines), line.group(1));
            }
        }
        String whole = String.join(" ", lines);
        String plain = whole.replace('–', '-');
        Matcher ending = ENDING.matcher(plain);
        return ending.find() && ending.start() > 0 && !ANY_LINE.matcher(plain).matches()
                ? new DrawnLabel(whole.substring(0, ending.start()), ending.group(1))
                : new DrawnLabel(whole, "");
    }

    /** Tells whether the text is a count of people, with no name beside it. */
    public static boolean isOnlyPeople(String text) {
        return ANY_LINE.matcher(Typography.plain(Texts.trim(text))).matches();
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
