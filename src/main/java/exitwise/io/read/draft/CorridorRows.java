package exitwise.io.read.draft;

import exitwise.io.Precision;
import exitwise.io.Words;
import exitwise.io.read.columns.Columns;
import exitwise.io.read.source.ChoiceNeededException;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.io.read.source.Tally;
import exitwise.model.BadInputException;
import exitwise.model.Corridor;
import exitwise.model.Edge;
import exitwise.model.Limits;
import exitwise.text.parse.Numeral;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a table's rows as corridors, and makes one of those that are listed more than once. */
final class CorridorRows {
    private static final double ASSUMED_LENGTH = 1;

    private final Cells cells;
    private final Columns columns;
    private final Table table;
    private final RoomIndex index;
    private final boolean verbatim;
    private final int followsColumn;
    private final int labelColumn;
    private final List<Corridor> corridors = new ArrayList<>();
    private final Map<Long, Integer> edgeByEnds = new HashMap<>();
    private final Tally repeats = new Tally();
    private final Tally shortened = new Tally();
    private final Tally toItself = new Tally();
    private final Tally totals = new Tally();

    CorridorRows(Cells cells, RoomIndex index, boolean verbatim) {
        this.cells = cells;
        this.index = index;
        this.verbatim = verbatim;
        columns = cells.columns();
        table = columns.table();
        followsColumn = columns.find(NetworkAttributes.FOLLOWS_DRAWING);
        labelColumn = table.origin() == Origin.EDGES ? columns.find(GraphTables.LABEL) : Columns.NONE;
    }

    List<Corridor> read() {
        for (Row row : table.rows()) {
            String from = cells.text(row, Role.FROM);
            String to = cells.text(row, Role.TO);
            if (!from.isBlank() && !endsHere(row, to)) {
                add(row, index.named(from), index.named(to));
            } else if (RoomRows.isTotal(row) && !table.origin().isGraph()) {
                totals.add(() -> table.place(row));
            } else if (from.isBlank() || !mayEndHere(row)) {
                throw cells.error(
                        row,
                        "The corridor has no " + (from.isBlank() ? "start" : "end")
                                + ". Name the rooms at both its ends, or remove the row.");
            } else {
                index.named(from);
            }
        }
        return corridors;
    }

    void report(List<Note> notes) {
        if (!columns.has(Role.LENGTH) && !corridors.isEmpty()) {
            notes.add(new Note(
                    "No lengths were read, so every corridor is 1 m long.",
                    columns.unused().stream().noneMatch(table::holdsNumbers)
                            ? ""
                            : "If the file has them, give " + Role.LENGTH.option("NAME") + "."));
        }
        repeats.report(notes, "repeated corridor", "Merged %s: %s.");
        shortened.report(notes, "repeated corridor", "The lengths differ for %s, and the shortest stands: %s.");
        toItself.report(notes, "corridor", "Skipped %s from a place to itself: %s.");
        totals.report(notes, "row", "Skipped %s of totals: %s.");
        cells.report(notes);
    }

    private boolean endsHere(Row row, String to) {
        return to.isBlank() || (cells.isBlank(row, Role.TO) && index.exactly(to) == null && mayEndHere(row));
    }

    /** In a table of rooms and next rooms, the last room has neither a next one nor a length. */
    private boolean mayEndHere(Row row) {
        boolean noLength =
                cells.isBlank(row, Role.LENGTH) || cells.text(row, Role.LENGTH).matches("0([.,]0+)?");
        return noLength && columns.describesRooms();
    }

    private void add(Row row, RoomDraft from, RoomDraft to) {
        if (from.index == to.index && !verbatim) {
            toItself.add(() -> Words.quote(from.name()));
            return;
        }
        from.hasCorridor = true;
        to.hasCorridor = true;
        Corridor corridor = edge(row, from, to);
        long ends = (long) Math.min(from.index, to.index) * Limits.MAX_VERTICES + Math.max(from.index, to.index);
        Integer earlier = verbatim ? null : edgeByEnds.putIfAbsent(ends, corridors.size());
        if (earlier == null) {
            ImportBudget.require(corridors.size() + 1L, Limits.MAX_EDGES, "edges");
            corridors.add(corridor);
            return;
        }
        Corridor first = corridors.get(earlier);
        String name = Words.quote(from.name()) + " – " + Words.quote(to.name());
        double shortest = Math.min(first.length(), corridor.length());
        if (first.length() == corridor.length()) {
            repeats.add(() -> name);
        } else {
            shortened.add(() -> name + " is " + Precision.NINE_DECIMALS.format(shortest) + " m, not "
                    + Precision.NINE_DECIMALS.format(Math.max(first.length(), corridor.length())));
            corridors.set(earlier, first.withLength(shortest).withFollowsDrawing(false));
        }
    }

    private Corridor edge(Row row, RoomDraft from, RoomDraft to) {
        double length =
                columns.has(Role.LENGTH) ? cells.metres(row, Role.LENGTH, lengthText(row, from, to)) : ASSUMED_LENGTH;
        try {
            return Corridor.of(new Edge(from.id, to.id, length, Cells.isYes(row.cell(followsColumn))));
        } catch (BadInputException e) {
            throw cells.error(row, Objects.toString(e.getMessage()));
        }
    }

    /** A drawing may give some lengths as attributes and others as labels. */
    private String lengthText(Row row, RoomDraft from, RoomDraft to) {
        if (!cells.isBlank(row, Role.LENGTH)) {
            return row.cell(columns.index(Role.LENGTH));
        }
        if (Numeral.isLength(row.cell(labelColumn))) {
            return row.cell(labelColumn);
        }
        throw new ChoiceNeededException(
                (table.origin().isGraph() ? "" : table.place(row) + ": ") + "The corridor from "
                        + Words.quote(from.name()) + " to " + Words.quote(to.name())
                        + " has no length, though others have one under "
                        + Words.quote(Objects.toString(columns.heading(Role.LENGTH)))
                        + ". Give it one, or 0 for a doorway.",
                "Or give " + Role.LENGTH.option("") + " to make every corridor 1 m.");
    }
}
