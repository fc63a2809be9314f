package exitwise.io.read.columns;

import exitwise.io.Words;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.io.read.source.Tally;
import exitwise.io.read.source.Texts;
import exitwise.io.read.source.YesNo;
import exitwise.text.parse.Numeral;
import exitwise.text.parse.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a table with the same places along its top and down its side into a table of corridors. */
public final class DistanceMatrix {
    private static final int ROWS_SEARCHED = 10;
    private static final Pattern NO_WAY = Pattern.compile("(?i)0+([.,]0+)?|x|inf|infinity|∞");

    /** How far two rounded distances may miss the third, and still be one walk. */
    private static final double SLACK = 1.005;

    private final List<Row> rows;
    private final int side;
    /** The column of each row's place. */
    private final int[] columns;
    /** Whether it has only marks, so that an x is a corridor and not the lack of one. */
    private final boolean marksLinks;

    private DistanceMatrix(List<Row> rows, int side, int[] columns) {
        this.rows = rows;
        this.side = side;
        this.columns = columns;
        marksLinks = rows.stream()
                .flatMap(row -> row.cells().stream().skip(side + 1L))
                .map(Texts::trim)
                .allMatch(cell -> Texts.isMissing(cell) || (YesNo.isYes(cell) && !Numeral.isLength(cell)));
    }

    /** Returns the corridors, if the rows that are not empty form such a table. */
    public static Optional<Table> read(String title, Origin origin, List<Row> rows) {
        for (int top = 0;
                top < Math.min(ROWS_SEARCHED, rows.size() - 2) && rows.size() <= ImportBudget.MAX_COLUMNS;
                top++) {
            List<Row> body = rows.subList(top + 1, rows.size());
            Row first = body.get(0);
            int side = IntStream.range(0, first.cells().size())
                    .filter(at -> !first.cell(at).isEmpty())
                    .findFirst()
                    .orElse(0);
            List<String> names = rows.get(top).cells().stream().map(Texts::key).toList();
            // R leaves out the corner.
            int shift = names.size() == body.size() ? 1 : 0;
            int[] columns = body.stream()
                    .mapToInt(row -> names.lastIndexOf(Texts.key(row.cell(side))) + shift)
                    .toArray();
            boolean titlesAbove = rows.subList(0, top).stream()
                    .allMatch(row -> row.filled() < body.size() || HeaderFinder.isComment(row));
            if (titlesAbove
                    && rows.get(top).filled() <= body.size() + 1
                    && IntStream.of(columns)
                                    .filter(column -> column > side)
                                    .distinct()
                                    .count()
                            == body.size()) {
                DistanceMatrix matrix = new DistanceMatrix(body, side, columns);
                if (IntStream.range(0, body.size())
                        .allMatch(at -> matrix.text(at, at).isEmpty())) {
                    Stream<String> captions = rows.subList(0, top + 1).stream().map(row -> row.cell(side));
                    Optional<Unit> unit = captions.map(Unit::inHeading)
                            .filter(Objects::nonNull)
                            .findFirst();
                    return Optional.of(matrix.corridors(
                            title,
                            origin,
                            unit.map(named -> "Length (" + Words.of(named) + ")")
                                    .orElse("Length")));
                }
            }
        }
        return Optional.empty();
    }

    /** Tells whether a table that {@link #read} did not take has names down its side and only numbers beside them. */
    static boolean resembles(Table table) {
        int width = table.header().size();
        return width > 2
                && !table.header().get(1).equals(HeaderFinder.unnamed(1))
                && IntStream.range(1, width)
                        .allMatch(column -> !Headings.isKnown(table.header().get(column))
                                && (table.holdsNumbers(column) || table.isBlank(column)))
                && !table.holdsNumbers(0);
    }

    private Table corridors(String title, Origin origin, String length) {
        int n = rows.size();
        double[][] distances = new double[n][n];
        boolean full = true;
        boolean ticks = true;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                String text = text(i, j).isEmpty() ? text(j, i) : text(i, j);
                Numeral numeral = Numeral.of(text);
                distances[i][j] = numeral == null ? Double.NaN : numeral.with(numeral.provenMark());
                full &= i == j || numeral != null;
                ticks &= text.isEmpty() || distances[i][j] == 1;
            }
        }
        List<Row> corridors = new ArrayList<>();
        Tally indirect = new Tally();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                List<String> cells = List.of(rows.get(i).cell(side), rows.get(j).cell(side), text(i, j));
                if (text(i, j).isEmpty() || (j < i && text(j, i).equals(text(i, j)))) {
                    continue;
                }
                if (full && passesAnother(distances, i, j)) {
                    indirect.add(() -> Words.quote(cells.get(0)) + " – " + Words.quote(cells.get(1)));
                } else {
                    BitSet typed = new BitSet(0);
                    typed.set(2, rows.get(i).typed().get(columns[j]));
                    corridors.add(new Row(rows.get(i).number(), cells, typed));
                }
            }
        }
        List<Note> notes = new ArrayList<>(List.of(new Note(
                "The table was read as a matrix, with a corridor for each pair of places that has a number other than 0."
                        + (full && n > 2 ? " Every pair has one: clear those that no corridor joins directly." : ""))));
        indirect.report(notes, "distance", "Made no corridor of %s that a walk through another place explains: %s.");
        Tally alone = new Tally();
        IntStream.range(0, n)
                .filter(i -> Arrays.stream(distances[i]).allMatch(Double::isNaN))
                .forEach(i -> alone.add(() -> Words.quote(rows.get(i).cell(side))));
        alone.report(notes, "place", "The matrix joins nothing to %s: %s.");
        return new Table(
                title, origin, ticks ? List.of("From", "To") : List.of("From", "To", length), corridors, notes);
    }

    private static boolean passesAnother(double[][] distances, int i, int j) {
        double direct = distances[i][j];
        for (int via = 0; via < distances.length; via++) {
            double one = distances[i][via];
            double other = distances[j][via];
            if (one < direct && other < direct && one + other <= direct * SLACK && direct <= (one + other) * SLACK) {
                return true;
            }
        }
        return false;
    }

    private String text(int from, int to) {
        String cell = rows.get(from).cell(columns[to]);
        if (marksLinks) {
            return Texts.isMissing(cell) || from == to ? "" : "1";
        }
        return Texts.isMissing(cell) || NO_WAY.matcher(cell).matches() ? "" : cell;
    }
}
