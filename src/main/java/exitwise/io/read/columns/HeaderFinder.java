package exitwise.io.read.columns;

import exitwise.io.Words;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.io.read.source.Texts;
import exitwise.model.BadInputException;
import exitwise.text.parse.Numeral;
import exitwise.text.parse.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the table in rows that may also hold a title, comments, a row of units or no header at all. */
public final class HeaderFinder {
    private static final int ROWS_SEARCHED = 60;
    private static final int LEAST_SCORE = 2;
    private static final Pattern COUNTING_UNIT =
            Pattern.compile("people|persons?|pers|count|deg|degrees|text|yesno|s|sec|min|ms|peoples|");

    private static final Pattern TICK = Pattern.compile("[xyn]|yes|no|exit|stairs?|closed|one.?way|level");

    private final List<Row> rows;
    private final Collection<String> chosen;

    /**
     * Prepares to search.
     *
     * @param rows those that are not empty
     * @param chosen the columns that the user has named
     */
    public HeaderFinder(List<Row> rows, Collection<String> chosen) {
        this.rows = rows;
        this.chosen = chosen.stream().map(Texts::key).toList();
    }

    /** Returns how many more known headings than numbers the likeliest header holds. */
    public int bestScore() {
        return rows.stream().limit(ROWS_SEARCHED).mapToInt(this::score).max().orElse(0);
    }

    /** Returns the commonest number of filled cells in the first rows. */
    public int usualWidth() {
        int[] rowsOfWidth = new int[ImportBudget.MAX_COLUMNS + 1];
        rows.stream()
                .limit(ROWS_SEARCHED)
                .forEach(row -> rowsOfWidth[Math.min(row.filled(), ImportBudget.MAX_COLUMNS)]++);
        int usual = 0;
        for (int width = 1; width < rowsOfWidth.length; width++) {
            if (rowsOfWidth[width] > 0 && rowsOfWidth[width] >= rowsOfWidth[usual]) {
                usual = width;
            }
        }
        return usual;
    }

    public Table table(String title, Origin origin) {
        if (rows.isEmpty()) {
            return new Table(title, origin, List.of(), List.of());
        }
        int at = headerRow();
        Row top = rows.get(at);
        ImportBudget.require(top.cells().size(), ImportBudget.MAX_COLUMNS, "columns");
        boolean headed = !isData(at);
        boolean unitsBelow = headed && at + 1 < rows.size() && holdsUnits(top, rows.get(at + 1));
        List<String> header = IntStream.range(0, top.cells().size())
                .mapToObj(column -> headed ? heading(at, column, unitsBelow) : unnamed(column))
                .toList();
        List<Row> body = new ArrayList<>();

        List<Row> comments = new ArrayList<>();
        Table table = new Table(title, origin, distinct(header), body);
        for (Row row : rows.subList(at + (headed ? 1 : 0) + (unitsBelow ? 1 : 0), rows.size())) {
            // Tables that were pasted together repeat their header.
            boolean repeatsHeader = headed && row.cells().equals(top.cells());
            if (origin != Origin.SHEET && isComment(row)) {
                comments.add(row);
            } else if (origin == Origin.SHEET || !repeatsHeader) {
                requireNoSpill(table, row);
                body.add(row);
            }
        }
        List<Note> notes = new ArrayList<>();
        if (headed && hasRowNumbers(table)) {
            table = new Table(
                    title,
                    origin,
                    Stream.concat(Stream.of(unnamed(0)), table.header().stream())
                            .toList(),
                    body);
            notes.add(
                    new Note("Each row has a cell more than the header, so the first cells were read as row numbers."));
        }
        notes.addAll(SkippedRows.report(table, rows.subList(0, at), comments));
        return new Table(title, origin, table.header(), body, notes);
    }

    /** R numbers its rows, and writes no heading for that. */
    private static boolean hasRowNumbers(Table table) {
        List<Row> body = table.rows();
        int width = table.header().size();
        return table.origin() != Origin.SHEET
                && body.size() > 1
                && !table.isBlank(width)
                && IntStream.range(0, body.size())
                        .allMatch(at -> body.get(at).cells().size() == width + 1
                                && body.get(at).cell(0).equals(Integer.toString(at + 1)));
    }

    /** Returns the name that stands in for a missing heading. */
    public static String unnamed(int column) {
        return "column " + (column + 1);
    }

    private int headerRow() {
        int best = bestScore();
        int width = usualWidth();
        int found = IntStream.range(0, Math.min(rows.size(), ROWS_SEARCHED))
                .filter(at -> best >= LEAST_SCORE
                        ? score(rows.get(at)) == best
                        : rows.get(at).filled() >= width && !isComment(rows.get(at)))
                .findFirst()
                .orElse(0);
        boolean continues = found + 1 < rows.size()
                && rows.get(found + 1).cell(0).isEmpty()
                && score(rows.get(found + 1)) >= LEAST_SCORE;
        return continues ? found + 1 : found;
    }

    /** Words such as "x", "no" and "stair" fill cells too, so they count only in a row that looks like no data. */
    private int score(Row row) {
        Set<String> headings = new HashSet<>();
        List<String> ticks = new ArrayList<>();
        int numbers = 0;
        boolean answers = false;
        for (int column = 0; column < Math.min(row.cells().size(), ImportBudget.MAX_COLUMNS); column++) {
            String cell = row.cell(column);
            String key = Texts.key(cell);
            if (Numeral.isLength(cell)) {
                numbers++;
            } else if (!cell.isEmpty() && chosen.contains(key)) {
                headings.add(key);
            } else if (TICK.matcher(key).matches()) {
                answers |= !Headings.isKnown(cell) || ticks.contains(key);
                ticks.add(key);
            } else if (!cell.isEmpty() && isPlainHeading(cell)) {
                headings.add(key);
            }
        }
        return headings.size() - numbers + (answers || numbers > 0 ? 0 : ticks.size());
    }

    private static boolean isPlainHeading(String cell) {
        return Headings.isKnown(cell) && !Headings.isNumberedEnd(cell);
    }

    /** A row with hardly a known heading is data if it holds a number, or a name that comes again below it. */
    private boolean isData(int at) {
        Row row = rows.get(at);
        if (score(row) >= LEAST_SCORE) {
            return false;
        }
        List<String> cells = IntStream.range(0, row.cells().size())
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
        return cells.stream().anyMatch(Numeral::isLength)
                || rows.stream()
                        .skip(at + 1L)
                        .limit(ROWS_SEARCHED)
                        .anyMatch(below -> cells.contains(below.cell(0)) || cells.contains(below.cell(1)));
    }

    /** A blank heading takes the one above it, as where two header rows are merged. */
    private String heading(int at, int column, boolean unitsBelow) {
        String heading = rows.get(at).cell(column);
        if (heading.isEmpty() && at > 0 && Headings.isKnown(rows.get(at - 1).cell(column))) {
            heading = rows.get(at - 1).cell(column);
        }
        String unit = unitsBelow ? Texts.squeezed(rows.get(at + 1).cell(column)) : "";
        heading = Words.printable(heading.substring(0, Math.min(heading.length(), Headings.LONGEST + 1)));
        if (heading.isEmpty()) {
            return unnamed(column);
        }
        return Unit.named(unit) == null && !unit.matches("s|sec|min") ? heading : heading + " (" + unit + ")";
    }

    /** Tells whether the row has units under the headings of numbers, and nothing under those of rooms. */
    private static boolean holdsUnits(Row header, Row row) {
        return IntStream.range(0, row.cells().size()).allMatch(column -> {
            String word = Texts.squeezed(row.cell(column));
            boolean namesRoom = Stream.of(Role.FROM, Role.TO, Role.ID)
                    .anyMatch(role -> Headings.rank(role, header.cell(column)) != Headings.NO_MATCH);
            return namesRoom
                    ? row.cell(column).matches("-?")
                    : Unit.named(word) != null || COUNTING_UNIT.matcher(word).matches();
        });
    }

    /** Ids such as "#12" are no comments; the fence around a table that was copied from Markdown is one. */
    public static boolean isComment(Row row) {
        String first = row.cell(0);
        return first.startsWith("# ")
                || first.startsWith("//")
                || first.startsWith("% ")
                || ((first.startsWith("#") || first.startsWith("```")) && row.filled() == 1);
    }

    /** Stars tell equal headings apart for the user, and leave them equally good for a role. */
    private static List<String> distinct(List<String> header) {
        List<String> names = new ArrayList<>();
        for (String heading : header) {
            names.add(heading + "*".repeat(Collections.frequency(header.subList(0, names.size()), heading)));
        }
        return names;
    }

    /** An unquoted 4,5 in a file of commas would otherwise pass for 4. */
    private static void requireNoSpill(Table table, Row row) {
        int width = table.header().size();
        if (table.origin() == Origin.COMMAS
                && IntStream.range(width, row.cells().size())
                        .anyMatch(column -> !row.cell(column).isEmpty())) {
            throw new BadInputException(table.place(row) + " has " + row.cells().size() + " cells, and the header has "
                    + width + ". Put a name or a number that holds a comma in double quotes.");
        }
    }
}
