package exitwise.io.read.csv;

import exitwise.io.read.columns.DistanceMatrix;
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
    private static final Pattern WORD = Pattern.compile("\\S++");
    private static final Pattern SEPARATING = Pattern.compile("[;|\t]|(?<!\\d),|,(?!\\d)");
    private static final Pattern STATED_SEPARATOR = Pattern.compile("(?i)\"?sep=([,;\t|])\"?");

    private CsvReader() {}

    /**
     * Returns the table.
     *
     * @param chosen the columns that the user has named, which help to find the header
     */
    public static Table read(String text, Collection<String> chosen, ImportBudget budget) {
        char separator = separator(text, chosen);
        budget.spend(
                separator == ' '
                        ? WORD.matcher(text).results().count()
                        : text.chars().filter(c -> c == separator || c == '\n').count());
        Origin origin = switch (separator) {
            case ',' -> Origin.COMMAS;
            case ';' -> Origin.SEMICOLONS;
            case ' ' -> Origin.SPACES;
            default -> Origin.TEXT;
        };
        List<Row> rows = separator == ' ' ? SpacedText.rows(text) : rows(text, separator, false);
        return DistanceMatrix.read("", origin, rows).orElseGet(() -> {
            Table table = new HeaderFinder(rows, chosen).table("", origin);
            if (origin == Origin.SPACES) {
                requireEven(table, rows);
            }
            return table;
        });
    }

    /** With spaces between cells, a name of two words or an empty cell would shift the others unseen. */
    private static void requireEven(Table table, List<Row> rows) {
        boolean titled = !rows.isEmpty() && !table.header().contains(HeaderFinder.unnamed(1));
        int width = table.header().size();
        for (Row row : titled ? table.rows() : rows) {
            if (row.cells().size() != width && rows.get(0).number() > 0) {
                throw new BadInputException("Spaces separate the cells, and line " + row.number() + " has "
                        + row.cells().size() + " where others have " + width
                        + ". Put a name that holds a space in double quotes, and write - for an empty cell.");
            }
        }
    }

    /** Takes the separator that gives the best header, then the widest rows; a comma may be a decimal one, so it is last. */
    private static char separator(String text, Collection<String> chosen) {
        Matcher stated = STATED_SEPARATOR.matcher(text);
        if (stated.lookingAt()) {
            return stated.group(1).charAt(0);
        }
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        record Trial(char separator, int score, int width) {}
        Trial best = Stream.of('\t', ';', '|', ',')
                .filter(separator -> separator == ',' || sample.indexOf(separator) >= 0)
                .map(separator -> {
                    HeaderFinder finder = new HeaderFinder(rows(sample, separator, true), chosen);
                    return new Trial(separator, finder.bestScore(), finder.usualWidth());
                })
                .max(Comparator.<Trial>comparingInt(trial -> trial.score() > 1 ? trial.score() : 0)
                        .thenComparingInt(Trial::width))
                .orElseThrow();
        return best.score() < 2 && isSpaced(sample, best.width()) ? ' ' : best.separator();
    }

    /** Spaces come last of all: outside comments and networkx's dictionaries, any comma must be a decimal one. */
    private static boolean isSpaced(String sample, int otherWidth) {
        List<Row> rows =
                SpacedText.rows(sample.length() < SAMPLE ? sample : sample.substring(0, sample.lastIndexOf('\n') + 1));
        return !rows.isEmpty()
                && (rows.get(0).number() == 0
                        || (new HeaderFinder(rows, List.of()).usualWidth() > otherWidth
                                && rows.stream()
                                        .flatMap(row -> row.cells().stream())
                                        .noneMatch(
                                                cell -> SEPARATING.matcher(cell).find())
                                && (otherWidth < 2 || (SpacedText.isEven(rows) && !sample.contains("\t")))));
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
