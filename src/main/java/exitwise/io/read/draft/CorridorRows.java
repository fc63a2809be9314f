package exitwise.io.read.draft;

import exitwise.io.Words;
import exitwise.io.read.columns.Columns;
import exitwise.io.read.source.ChoiceNeededException;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.io.read.source.Tally;
import exitwise.io.read.source.YesNo;
import exitwise.model.BadInputException;
import exitwise.model.Corridor;
import exitwise.model.Edge;
import exitwise.text.parse.Numeral;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads a table's rows as corridors. */
final class CorridorRows {
    private static final double ASSUMED_LENGTH = 1;

    private final Cells cells;
    private final Columns columns;
    private final Table table;
    private final RoomIndex index;
    private final boolean verbatim;
    private final int followsColumn;
    private final int labelColumn;
    private final Measures measures;
    private final CorridorList corridors = new CorridorList();
    private final Tally toItself = new Tally();
    private final Tally totals = new Tally();

    CorridorRows(Cells cells, RoomIndex index, boolean verbatim) {
        this.cells = cells;
        this.index = index;
        this.verbatim = verbatim;
        columns = cells.columns();
        table = columns.table();
        measures = new Measures(cells);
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
        placeStairs();
        return corridors.all();
    }

    void report(List<Note> notes) {
        if (!columns.has(Role.LENGTH) && !corridors.all().isEmpty()) {
            notes.add(new Note(
                    "No lengths were read, so every corridor is 1 m long.",
                    columns.unused().stream().noneMatch(table::holdsNumbers)
                            ? ""
                            : "If the file has them, give " + Role.LENGTH.option("NAME") + "."));
        }
        corridors.report(notes);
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
        Corridor corridor = corridor(row, from, to);
        if (columns.hasFloorsOfCorridors() && !corridor.isStair()) {
            Stream.of(from, to)
                    .filter(end -> end.floor.isEmpty())
                    .forEach(end -> end.floor = cells.optionalText(row, Role.FLOOR));
        }
        if (verbatim) {
            corridors.keep(corridor);
        } else {
            corridors.merge(corridor, from, to);
        }
    }

    /** Puts the start of a stair on its row's floor, unless a level corridor has placed it. */
    private void placeStairs() {
        for (Row row : columns.hasFloorsOfCorridors() ? table.rows() : List.<Row>of()) {
            RoomDraft from = index.exactly(cells.text(row, Role.FROM));
            if (from != null && from.floor.isEmpty()) {
                from.floor = cells.optionalText(row, Role.FLOOR);
            }
        }
    }

    private Corridor corridor(Row row, RoomDraft from, RoomDraft to) {
        double length =
                columns.has(Role.LENGTH) ? cells.metres(row, Role.LENGTH, lengthText(row, from, to)) : ASSUMED_LENGTH;
        Double width = measures.width(row);
        Double flow = measures.flow(row);
        Double speed = measures.speed(row);
        boolean stair = cells.flag(row, Role.STAIR);
        boolean oneWay = cells.flag(row, Role.ONEWAY);
        boolean closed = cells.flag(row, Role.CLOSED);
        try {
            // The remedy for a width that nobody passes is to close the corridor, so a closed one may have it.
            return Corridor.of(new Edge(from.id, to.id, length, YesNo.isYes(row.cell(followsColumn))))
                    .withWidth(closed && width != null && width <= Corridor.UNUSED_WIDTH ? null : width)
                    .withCapacity(flow)
                    .withSpeed(speed)
                    .withStair(stair)
                    .withOneWay(oneWay)
                    .withClosed(closed);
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
                        + " has no length under "
                        + Words.quote(Objects.toString(columns.heading(Role.LENGTH)))
                        + ". Give it one, or 0 for a doorway.",
                "Or give " + Role.LENGTH.option("") + " to make every corridor 1 m.");
    }
}
