package exitwise.io.read.csv;

import exitwise.io.read.columns.HeaderFinder;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Table.Row;
import exitwise.model.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits lines whose cells have only spaces between them, as edge lists and printed tables do. */
final class SpacedText {
    /** A unit, or a heading's brackets, stay with the word before. */
    private static final Pattern WORD =
            Pattern.compile("\"([^\"]*+)\"|(\\S++(?: \\([^()]*+\\)|(?<=\\d) (?:[ckm]?m|ft)(?!\\S))?)");

    private static final Pattern GAP = Pattern.compile(" {2,}+");
    private static final Pattern WITH_ATTRIBUTES = Pattern.compile("([^{]++)(?<=[ ,;\t])\\{((?:'.*)?)}");
    private static final Pattern ATTRIBUTE = Pattern.compile("'([^']++)': (?:'([^']*+)'|([^,]++))");

    private SpacedText() {}

    /** Returns the rows that are not empty or comments. Where columns are lined up, a name may hold single spaces. */
    static List<Row> rows(String text) {
        List<Row> lines = new ArrayList<>();
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            Row whole = new Row(++number, List.of(line.strip()));
            if (!line.isBlank() && !HeaderFinder.isComment(whole)) {
                lines.add(whole);
            }
        }
        if (!lines.isEmpty()
                && lines.stream()
                        .allMatch(line -> WITH_ATTRIBUTES.matcher(line.raw(0)).matches())) {
            return withAttributes(lines);
        }
        List<Row> words = lines.stream()
                .map(line -> new Row(
                        line.number(),
                        WORD.matcher(line.raw(0))
                                .results()
                                .map(word -> Objects.requireNonNullElse(word.group(1), word.group(2)))
                                .toList()))
                .toList();
        List<Row> linedUp = lines.stream()
                .map(line -> new Row(line.number(), List.of(GAP.split(line.raw(0), -1))))
                .toList();
        return isEven(linedUp) && (!isEven(words) || linedUp.get(0).cells().size() > 2) ? linedUp : words;
    }

    /** Tells whether every row has the same number of cells, and more than one. */
    static boolean isEven(List<Row> rows) {
        return !rows.isEmpty()
                && rows.stream()
                        .allMatch(row -> row.cells().size() > 1
                                && row.cells().size() == rows.get(0).cells().size());
    }

    /** Reads networkx's edge list, whose lines end in a dictionary. */
    private static List<Row> withAttributes(List<Row> lines) {
        List<String> header = new ArrayList<>(List.of("from", "to"));
        List<Row> rows = new ArrayList<>(List.of(new Row(0, header)));
        ImportBudget budget = new ImportBudget();
        for (Row line : lines) {
            String text = line.raw(0);
            int brace = text.indexOf('{');
            List<String> cells =
                    new ArrayList<>(List.of(text.substring(0, brace - 1).split(text.substring(brace - 1, brace), -1)));
            if (cells.size() != 2) {
                throw new BadInputException(
                        "Line " + line.number()
                                + ": A name holds the sign that separates the two ends. Write the graph with networkx's write_graphml.");
            }
            Matcher attribute = ATTRIBUTE.matcher(text.substring(brace + 1, text.length() - 1));
            while (attribute.find()) {
                if (!header.contains(attribute.group(1))) {
                    header.add(attribute.group(1));
                    ImportBudget.require(header.size(), ImportBudget.MAX_COLUMNS, "columns");
                }
                cells.addAll(Collections.nCopies(header.size() - cells.size(), ""));
                cells.set(
                        header.indexOf(attribute.group(1)),
                        Objects.requireNonNullElse(attribute.group(2), attribute.group(3)));
            }
            budget.spend(cells.size());
            rows.add(new Row(line.number(), cells));
        }
        return rows;
    }
}
