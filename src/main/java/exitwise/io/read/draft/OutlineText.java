package exitwise.io.read.draft;

import exitwise.io.Precision;
import exitwise.model.Point;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A room's corners as one text: "0 0; 4 0; 4 3". A JSON list of pairs and a WKT polygon are read too. */
public final class OutlineText {
    private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern SEPARATORS = Pattern.compile("(?i)(?:polygon)?[\\s,;()\\[\\]]*+");
    private static final Pattern DECIMAL_COMMAS =
            Pattern.compile("(?:\\s*+-?\\d++(?:,\\d++)? ++-?\\d++(?:,\\d++)?\\s*+(?:;|$))++");

    private OutlineText() {}

    public static String of(List<Point> corners) {
        return corners.stream()
                .map(corner -> Precision.FULL.format(corner.x()) + " " + Precision.FULL.format(corner.y()))
                .collect(Collectors.joining("; "));
    }

    /** Returns no corners if the text is not three or more pairs of numbers. */
    static List<Point> corners(String written) {
        String text = DECIMAL_COMMAS.matcher(written).matches() ? written.replace(',', '.') : written;
        double[] numbers = NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
        if (numbers.length < 6
                || numbers.length % 2 != 0
                || !SEPARATORS.matcher(NUMBER.matcher(text).replaceAll("")).matches()) {
            return List.of();
        }
        List<Point> corners = IntStream.range(0, numbers.length / 2)
                .mapToObj(at -> new Point(numbers[2 * at], numbers[2 * at + 1]))
                .toList();
        boolean ring =
                text.contains("((") && corners.size() > 3 && corners.get(0).equals(corners.get(corners.size() - 1));
        return ring ? corners.subList(0, corners.size() - 1) : corners;
    }
}
