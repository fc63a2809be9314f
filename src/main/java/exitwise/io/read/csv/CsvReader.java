package exitwise.io.read.csv;

import exitwise.io.read.columns.HeaderFinder;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a table from text, whichever separator it uses. */
public final class CsvReader {
    private static final int SAMPLE = 30_000;
    private static final Pattern STATED_SEPARATOR = Pattern.compile("(?i)\"?sep=([,;\t|])\"?");

    private CsvReader() {}

    /**
     * Returns the table.
     *
     * @param chosen the columns that the user has named, which help to find the header
     */
    public static Table read(String text, Collection<String> chosen, ImportBudget budget) {
        char separator = separator(text, chosen);
        budget.spend(text.chars().filter(c -> c == separator || c == '\n').count());
        Origin origin = switch (separator) {
            case ',' -> Origin.COMMAS;
            case ';' -> Origin.SEMICOLONS;
            default -> Origin.TEXT;
        };
        return new HeaderFinder(rows(text, separator, false), chosen).table("", origin);
    }

    /** Takes the separator that gives the best header, then the widest rows; a comma may be a decimal one, so it is last. */
    private static char separator(String text, Collection<String> chosen) {
        Matcher stated = STATED_SEPARATOR.matcher(text);
        if (stated.lookingAt()) {
            return stated.group(1).charAt(0);
        }
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        record Trial(char separator, int score, int width) {}
        return Stream.of('\t', ';', '|', ',')
                .filter(separator -> separator == ',' || sample.indexOf(separator) >= 0)
                .map(separator -> {
                    HeaderFinder finder = new HeaderFinder(rows(sample, separator, true), chosen);
                    return new Trial(separator, finder.bestScore(), finder.usualWidth());
                })
                .max(Comparator.<Trial>comparingInt(trial -> trial.score() > 1 ? trial.score() : 0)
                        .thenComparingInt(Trial::width))
                .map(Trial::separator)
                .orElse(',');
    }

    private static List<Row> rows(String text, char separator, boolean mayBeCutShort) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .setLenientEof(mayBeCutShort)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Row row = new Row(line, Arrays.asList(record.values()));
                if (row.filled() > 0
                        && !(line == 1 && STATED_SEPARATOR.matcher(text).lookingAt())) {
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    "A quotation mark from line " + line + " on is never closed. Close it, or remove it.", e);
        }
        return rows;
    }
}
