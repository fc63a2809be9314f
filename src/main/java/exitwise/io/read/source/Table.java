package exitwise.io.read.source;

import exitwise.io.Words;
import exitwise.text.parse.Numeral;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Rows of text under a header: a CSV file, a sheet, or the nodes or edges of a graph with their attributes.
 *
 * @param title tells this table from the file's others in a message; it may be empty
 * @param remarks what the report must say if the table is used
 */
public record Table(String title, Origin origin, List<String> header, List<Row> rows, List<Note> remarks) {
    public Table(String title, Origin origin, List<String> header, List<Row> rows) {
        this(title, origin, header, rows, List.of());
    }

    /** Where a table comes from, which decides how its rows are named and how a doubtful number is read. */
    public enum Origin {
        COMMAS,
        SEMICOLONS,
        SPACES,
        /** Text with another separator. */
        TEXT,
        SHEET,
        /** The first column is the id. */
        NODES,
        /** The first two columns are the ends. */
        EDGES;

        public boolean isGraph() {
            return this == NODES || this == EDGES;
        }

        /** Returns how many of the first columns have a role that is not open to choice. */
        public int fixedColumns() {
            return switch (this) {
                case NODES -> 1;
                case EDGES -> 2;
                default -> 0;
            };
        }
    }

    /**
     * One row, which may be shorter than the header.
     *
     * @param number its line in the file, or its row in the sheet
     * @param typed the cells that the file stores as numbers, whose point is therefore a decimal point. A formula with no result is among them, as "=…" or as its error
     */
    public record Row(int number, List<String> cells, BitSet typed) {
        private static final BitSet NONE = new BitSet();

        public Row {
            cells.forEach(ImportBudget::requireShort);
        }

        public Row(int number, List<String> cells) {
            this(number, cells, NONE);
        }

        /** Returns the cell without stray spaces, or nothing if the row has no such column. */
        public String cell(int column) {
            return Texts.trim(raw(column));
        }

        public String raw(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        public int filled() {
            return (int)
                    cells.stream().filter(cell -> !Texts.trim(cell).isEmpty()).count();
        }
    }

    /** Returns text such as "Line 4" or "Sheet "Rooms", row 4", to start a message with. */
    public String place(Row row) {
        return switch (origin) {
            case NODES -> "Node " + Words.quote(row.raw(0));
            case EDGES -> "Edge " + Words.quote(row.raw(0)) + " – " + Words.quote(row.raw(1));
            case SHEET -> title + ", row " + row.number();
            default -> (title.isEmpty() ? "Line " : title + ", line ") + row.number();
        };
    }

    /** Returns the title as the start of a message about the whole table. */
    public String prefix() {
        return title.isEmpty() ? "" : title + ": ";
    }

    /** Returns the {@linkplain Texts#key keys} of the names in some columns. */
    public Set<String> keys(int... columns) {
        Set<String> keys = new HashSet<>();
        for (int column : columns) {
            rows.forEach(row -> keys.add(Texts.key(row.raw(column))));
        }
        keys.remove("");
        return keys;
    }

    public boolean isBlank(int column) {
        return rows.stream().allMatch(row -> row.cell(column).isEmpty());
    }

    /** Tells whether most of what the column holds are numbers, with or without a unit of length. */
    public boolean holdsNumbers(int column) {
        int balance = 0;
        for (Row row : rows) {
            String cell = row.cell(column);
            if (!Texts.isMissing(cell)) {
                balance += Numeral.isLength(cell) ? 1 : -1;
            }
        }
        return balance > 0;
    }
}
