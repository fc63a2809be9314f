package exitwise.io.read.draft;

import exitwise.io.Precision;
import exitwise.io.Words;
import exitwise.io.read.columns.Columns;
import exitwise.io.read.source.ChoiceNeededException;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.io.read.source.Tally;
import exitwise.text.parse.DecimalMark;
import exitwise.text.parse.Numeral;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Settles numbers such as 1,200 and 1.200 by the others in their table, or asks for the decimal mark. */
final class AmbiguousNumbers {
    private static final List<Role> NUMERIC = List.of(
            Role.LENGTH,
            Role.MIN,
            Role.MAX,
            Role.PEOPLE,
            Role.X,
            Role.Y,
            Role.WIDTH,
            Role.FLOW,
            Role.SPEED,
            Role.DELAY);
    private static final Pattern DIGITS = Pattern.compile("\\d[\\d.,]*\\d");

    private final Columns columns;
    private final Table table;
    private final @Nullable DecimalMark chosenMark;
    private final boolean own;
    private final Map<Role, Set<DecimalMark>> marksSeen = new EnumMap<>(Role.class);
    private final Tally thousands = new Tally();
    private final Tally fractions = new Tally();

    AmbiguousNumbers(Columns columns, @Nullable DecimalMark chosenMark, boolean own) {
        this.columns = columns;
        this.chosenMark = chosenMark;
        this.own = own;
        table = columns.table();
    }

    void report(List<Note> notes) {
        thousands.report(notes, "number", "A thousands separator was assumed in %s: %s.");
        fractions.report(
                notes, "number", "A decimal point, and no thousands separator, was assumed in %s of people: %s.");
    }

    double value(Row row, Role role, String text, Numeral numeral) {
        int column = columns.index(role);
        if (!numeral.isAmbiguous() || (column != Columns.NONE && row.typed().get(column))) {
            return numeral.with(numeral.provenMark());
        }
        DecimalMark mark = chosenMark != null ? chosenMark : likelyMark(role, text);
        if (mark == null) {
            throw new ChoiceNeededException(
                    table.place(row) + ": The " + Words.of(role) + " " + Words.quote(text) + " is "
                            + Precision.FULL.format(numeral.withPoint()) + " with a decimal point, and "
                            + Precision.FULL.format(numeral.withComma()) + " with a decimal comma.",
                    "Say which the file uses, with --decimal point or --decimal comma.");
        }
        double value = numeral.with(mark);
        if (chosenMark == null && (mark == DecimalMark.POINT) == (text.indexOf(',') >= 0)) {
            thousands.add(() -> Words.quote(text) + " is " + Precision.FULL.format(value));
        } else if (chosenMark == null && mayBeThousands(role, text)) {
            fractions.add(() -> Words.quote(text) + " is " + Precision.FULL.format(value));
        }
        return value;
    }

    /** Goes by the column's other numbers, then by the table's, then by the kind of file. Null is no telling. */
    private @Nullable DecimalMark likelyMark(Role role, String text) {
        boolean hasComma = text.indexOf(',') >= 0;
        Set<DecimalMark> seen = EnumSet.noneOf(DecimalMark.class);
        seen.addAll(marksIn(role));
        if (seen.isEmpty()) {
            NUMERIC.forEach(other -> seen.addAll(marksIn(other)));
            if (mayBeThousands(role, text) && seen.contains(DecimalMark.POINT)) {
                return null;
            }
        }
        if (!seen.isEmpty()) {
            return seen.size() == 1 ? seen.iterator().next() : null;
        }
        boolean usual = table.origin() == Origin.COMMAS || (!hasComma && table.origin() != Origin.SEMICOLONS);
        return usual && !mayBeThousands(role, text) ? DecimalMark.POINT : null;
    }

    /** People come in thousands more often than in thousandths, though a program may write a graph's so. */
    private boolean mayBeThousands(Role role, String text) {
        boolean counts = role == Role.MIN || role == Role.MAX || role == Role.PEOPLE;
        return counts && text.contains(".") && (!table.origin().isGraph() || (!own && text.matches(".*0\\D*")));
    }

    private Set<DecimalMark> marksIn(Role role) {
        return marksSeen.computeIfAbsent(role, r -> {
            Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
            int column = columns.index(r);
            for (Row row : columns.has(r) ? table.rows() : List.<Row>of()) {
                Matcher digits = DIGITS.matcher(row.typed().get(column) ? "" : row.cell(column));
                while (digits.find()) {
                    Numeral numeral = Numeral.of(digits.group());
                    DecimalMark proven = numeral == null ? null : numeral.provenMark();
                    if (proven != null) {
                        marks.add(proven);
                    }
                }
            }
            return marks;
        });
    }
}
