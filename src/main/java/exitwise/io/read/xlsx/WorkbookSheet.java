package exitwise.io.read.xlsx;

import exitwise.io.Words;
import exitwise.io.read.columns.DistanceMatrix;
import exitwise.io.read.columns.HeaderFinder;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.ImportOptions;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.io.read.source.Tally;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;

/**
 * One sheet of a workbook.
 *
 * @param rows those that are not empty
 * @param hiddenRows by their numbers, from 1
 */
record WorkbookSheet(
        String name, boolean hidden, List<Row> rows, List<Merge> merges, BitSet hiddenRows, BitSet hiddenColumns) {
    /** Cells that show as one. Rows count from 1 and columns from 0, and both ends are included. */
    record Merge(String name, int top, int bottom, int left, int right) {}

    WorkbookSheet(String name, boolean hidden) {
        this(name, hidden, new ArrayList<>(), new ArrayList<>(), new BitSet(), new BitSet());
    }

    Table table(ImportOptions options, ImportBudget budget) {
        String title = "Sheet " + Words.quote(name);
        List<Note> notes = new ArrayList<>();
        Table table = DistanceMatrix.read(title, Origin.SHEET, rows)
                .orElseGet(() -> spread(
                        new HeaderFinder(rows, options.columns().values()).table(title, Origin.SHEET), notes, budget));
        Tally unseenRows = new Tally();
        table.rows().stream()
                .mapToInt(Row::number)
                .distinct()
                .filter(number -> number > 0 && hiddenRows.get(number))
                .forEach(number -> unseenRows.add(() -> "row " + number));
        unseenRows.report(
                notes, "hidden row", "Read %s like the others: %s. Delete any that is not part of the building.");
        Tally unseenColumns = new Tally();
        hiddenColumns.stream()
                .filter(column -> column < table.header().size() && !table.isBlank(column))
                .forEach(column ->
                        unseenColumns.add(() -> Words.quote(table.header().get(column))));
        unseenColumns.report(notes, "hidden column", "Took %s like the others: %s.");
        if (hidden) {
            notes.add(new Note("It is hidden, and was read all the same."));
        }
        notes.addAll(table.remarks());
        return new Table(title, Origin.SHEET, table.header(), table.rows(), notes);
    }

    /** Gives a merged value to each cell that it covers. A text merged across an otherwise empty row is a subheading. */
    private Table spread(Table table, List<Note> notes, ImportBudget budget) {
        if (merges.isEmpty()) {
            return table;
        }
        TreeMap<Integer, Row> body = new TreeMap<>();
        table.rows().forEach(row -> body.put(row.number(), row));
        Tally repeated = new Tally();
        Tally subheadings = new Tally();
        for (Merge merge : merges) {
            Row first = body.get(merge.top());
            int right = Math.min(merge.right(), table.header().size() - 1);
            if (first == null || first.cell(merge.left()).isEmpty() || merge.bottom() < merge.top()) {
                continue;
            }
            String shown = Words.quote(first.cell(merge.left()));
            if (first.filled() == 1 && right > merge.left()) {
                body.remove(merge.top());
                subheadings.add(() -> shown + " in row " + merge.top());
                continue;
            }
            repeated.add(() -> shown + " in " + merge.name());
            for (Row row : body.subMap(merge.top(), true, merge.bottom(), true).values()) {
                budget.spend(Math.max(
                        1, right + 1L - Math.min(merge.left(), row.cells().size())));
                for (int column = merge.left(); column <= right; column++) {
                    row.cells()
                            .addAll(Collections.nCopies(
                                    Math.max(0, column + 1 - row.cells().size()), ""));
                    row.cells().set(column, first.raw(merge.left()));
                    row.typed().set(column, first.typed().get(merge.left()));
                }
            }
        }
        repeated.report(
                notes, "merged cell", "The value of %s holds in full for each row and column that it covers: %s.");
        subheadings.report(notes, "merged subheading", "Skipped %s: %s.");
        return new Table(table.title(), table.origin(), table.header(), List.copyOf(body.values()), table.remarks());
    }
}
