package exitwise.io.read.columns;

import exitwise.io.Words;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.text.parse.Numeral;
import exitwise.text.parse.Unit;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weighs the lengths that are written on a graph's edges against those in its attributes. */
final class EdgeLabels {
    /** Layout programs take these as hints for drawing. */
    private static final Set<String> LAYOUT = Set.of("len", "weight");

    private EdgeLabels() {}

    /** Makes the labels the lengths if they have units and contradict a layout's numbers, and tells whether it did. */
    static boolean outrankLayout(Columns columns) {
        List<String> rivals = columns.table().header().stream()
                .filter(heading -> Headings.rank(Role.LENGTH, heading) != Headings.NO_MATCH)
                .toList();
        if (columns.table().origin() != Origin.EDGES || !LAYOUT.containsAll(rivals)) {
            return false;
        }
        for (String rival : rivals) {
            if (disagreements(columns, columns.find(rival), true).findAny().isPresent()) {
                columns.assign(Role.LENGTH, columns.find(GraphTables.LABEL));
                columns.note(
                        "The edges' labels have units and disagree with " + Words.quote(rival)
                                + ", so the labels were read as the lengths.",
                        "If they are not, give " + Role.LENGTH.option(rival) + ".");
                return true;
            }
        }
        return false;
    }

    static void reportDisagreement(Columns columns) {
        int length = columns.index(Role.LENGTH);
        if (columns.table().origin() == Origin.EDGES && length != Columns.NONE) {
            disagreements(columns, length, false)
                    .findFirst()
                    .ifPresent(row -> columns.note(
                            columns.table().place(row) + " is labelled "
                                    + Words.quote(row.cell(columns.find(GraphTables.LABEL)))
                                    + ", but its length was read from "
                                    + Words.quote(columns.table().header().get(length)) + " as "
                                    + Words.quote(row.cell(length)) + ", and so were the others.",
                            "If the labels are the lengths, give " + Role.LENGTH.option(GraphTables.LABEL) + "."));
        }
    }

    private static Stream<Row> disagreements(Columns columns, int column, boolean needUnit) {
        int label = columns.find(GraphTables.LABEL);
        Unit unit = Objects.requireNonNullElse(
                Unit.inHeading(columns.table().header().get(column)), Unit.METRES);
        return columns.table().rows().stream().filter(row -> {
            double written = metres(row.cell(label), needUnit ? null : unit);
            return Math.abs(written - metres(row.cell(column), unit)) > 0.05 * written;
        });
    }

    /** Returns NaN for what is no length. */
    private static double metres(String text, @Nullable Unit ifBare) {
        Numeral numeral = Numeral.of(text);
        Unit unit = numeral == null ? null : numeral.suffix().isEmpty() ? ifBare : Unit.named(numeral.suffix());
        return numeral == null || unit == null ? Double.NaN : unit.toMetres(numeral.with(numeral.provenMark()));
    }
}
