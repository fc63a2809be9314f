package exitwise.io.read.columns;

import exitwise.io.Words;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.io.read.source.Tally;
import exitwise.io.read.source.Texts;
import exitwise.text.parse.Numeral;
import exitwise.text.parse.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reports the titles, comments and stray cells around a table that may have been more than that. */
final class SkippedRows {
    private static final Pattern UNIT_IN_TITLE =
            Pattern.compile("(?i)\\b(ft|feet|yards|yd|miles|inches|[cmk]m|(kilo|centi|milli)met(re|er)s)\\b");

    private SkippedRows() {}

    static List<Note> report(Table table, List<Row> above, List<Row> comments) {
        List<Note> notes = new ArrayList<>();
        reportUnit(above, table.header(), notes);
        reportData(table, above, notes);
        Tally commented = new Tally();
        comments.stream().filter(SkippedRows::holdsNumber).forEach(row -> commented.add(() -> place(table, row)));
        commented.report(notes, "row", "Skipped %s as a comment: %s.");
        Tally spilled = new Tally();
        table.rows().stream()
                .filter(row -> IntStream.range(
                                table.header().size(), row.cells().size())
                        .anyMatch(column -> !row.cell(column).isEmpty()))
                .forEach(row -> spilled.add(() -> place(table, row)));
        spilled.report(notes, "row", "Ignored the cells beyond the last heading in %s: %s.");
        return notes;
    }

    /** Warns of a title such as "Lengths in feet" over headings that name no unit. */
    private static void reportUnit(List<Row> titles, List<String> header, List<Note> notes) {
        titles.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> UNIT_IN_TITLE.matcher(cell).find()
                        && header.stream().allMatch(heading -> Unit.inHeading(heading) == null))
                .findFirst()
                .ifPresent(cell -> notes.add(new Note("The title " + Words.quote(cell)
                        + " names a unit, but numbers without one were read as metres."
                        + " Put the unit in the heading, as in \"Length (ft)\".")));
    }

    /** Sorting moves a header down among its rows, and people put one table above another. */
    private static void reportData(Table table, List<Row> above, List<Note> notes) {
        List<Row> counted = above.stream()
                .filter(row -> holdsNumber(row) && !HeaderFinder.isComment(row))
                .toList();
        Set<String> names = counted.isEmpty() ? Set.of() : table.keys(0, 1);
        Tally lost = new Tally();
        for (Row row : counted) {
            boolean namesPlace = names.contains(Texts.key(row.cell(0)))
                    || (row.filled() > 2 && names.contains(Texts.key(row.cell(1))));
            if (namesPlace || row.filled() >= Math.max(3, table.header().size())) {
                lost.add(() -> place(table, row));
            }
        }
        lost.reportLeftOut(
                notes,
                "row",
                "Left out %s above the header: %s. Put the header first, and each table in a file or a sheet of its own.");
    }

    private static boolean holdsNumber(Row row) {
        return row.filled() > 1 && row.cells().stream().map(Texts::trim).anyMatch(Numeral::isLength);
    }

    private static String place(Table table, Row row) {
        return (table.origin() == Origin.SHEET ? "row " : "line ") + row.number();
    }
}
