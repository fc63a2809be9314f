package exitwise.io.read.source;

import exitwise.text.parse.Numeral;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The text that is drawn on an edge.
 *
 * @param text its length if it plainly has one, and otherwise all of it
 * @param isAmidWords whether that length shares a line with words
 * @param saysMore whether it speaks of something else that would change the times, such as a stair or a width
 */
record CorridorLabel(String text, boolean isAmidWords, boolean saysMore) {
    private static final Pattern MEASURE = Pattern.compile(
            "(?i)(?<![\\p{L}\\d.,-])(?<!\\d )\\d[\\d.,]{0,12} ?(?:[ckm]?m|ft|feet|yd|met(?:re|er)s)(?![\\p{L}\\d/²])");
    private static final Pattern WIDTH = Pattern.compile("(?i)wid(e|th)|door|\\bw ?[=:]");
    private static final Pattern STATE = Pattern.compile("(?i)stair|steps|closed|\\bb?locked|one.?way");

    static CorridorLabel of(List<String> lines) {
        List<String> lengths =
                lines.stream().filter(Numeral::isLength).distinct().toList();
        List<String> worded =
                lines.stream().filter(line -> !Numeral.isLength(line)).toList();
        List<String> measures = worded.stream()
                .flatMap(line -> MEASURE.matcher(line).results())
                .map(MatchResult::group)
                .toList();
        String words = String.join(" ", worded);
        boolean amid = lengths.isEmpty()
                && measures.size() == 1
                && !WIDTH.matcher(words).find();
        List<String> text = amid ? measures : lengths.isEmpty() ? lines : lengths;
        return new CorridorLabel(
                String.join(" / ", text),
                amid,
                STATE.matcher(words).find() || lengths.size() > 1 || (!amid && !measures.isEmpty()));
    }
}
