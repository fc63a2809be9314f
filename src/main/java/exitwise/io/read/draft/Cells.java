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
import exitwise.io.read.source.Texts;
import exitwise.model.BadInputException;
import exitwise.model.ExitRule;
import exitwise.text.parse.DecimalMark;
import exitwise.text.parse.Numeral;
import exitwise.text.parse.Typography;
import exitwise.text.parse.Unit;
import exitwise.text.parse.WrittenRange;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's cells as numbers, lengths, ranges and exit rules, or says which cell is wrong and why. */
public final class Cells {
    private static final List<Role> NUMERIC = List.of(Role.LENGTH, Role.MIN, Role.MAX, Role.PEOPLE, Role.X, Role.Y);

    private static final Pattern DIGITS = Pattern.compile("\\d[\\d.,]*\\d");
    private static final Pattern HEADS = Pattern.compile("(?i)|people|persons?|pers\\.?|p|pax|occupants?|seats?");
    private static final Pattern DATE = Pattern.compile(
            "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}|\\d\\d?[-. ]+(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
                    + "|\\p{L}{3}[- ]\\d\\d");
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "exit");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "none", "");

    /** The least and the most people in a room. */
    record Range(double min, double max) {}

    private final Columns columns;
    private final Table table;
    private final @Nullable DecimalMark chosenMark;
    private final boolean verbatim;
    private final Map<Role, Set<DecimalMark>> marksSeen = new EnumMap<>(Role.class);
    private final Map<Role, Optional<Unit>> headingUnits = new EnumMap<>(Role.class);
    private final Tally thousands = new Tally();
    private final Tally existing = new Tally();

    Cells(Columns columns, @Nullable DecimalMark chosenMark, boolean verbatim) {
        this.columns = columns;
        this.table = columns.table();
        this.chosenMark = chosenMark;
        this.verbatim = verbatim;
    }

    Columns columns() {
        return columns;
    }

    String text(Row row, Role role) {
        return verbatim ? row.raw(columns.index(role)) : row.cell(columns.index(role));
    }

    /** Tells whether a cell that should hold a number or a rule is empty, or has only a dash. */
    boolean isBlank(Row row, Role role) {
        String cell = row.cell(columns.index(role));
        return cell.isEmpty() || (cell.length() == 1 && Typography.plain(cell).equals("-"));
    }

    /** Reads a length or a coordinate, in the unit that the cell, the unit column or the heading gives. */
    double metres(Row row, Role role, String text) {
        Numeral numeral = Numeral.of(text);
        if (numeral == null) {
            throw notANumber(row, role, text, "a number such as 12 or 4.5");
        }
        String named = numeral.suffix().isEmpty() && role == Role.LENGTH
                ? row.cell(columns.index(Role.UNIT))
                : numeral.suffix();
        Unit unit = named.isEmpty() || named.equals("°") ? headingUnit(role) : Unit.named(named);
        if (unit == null) {
            throw error(
                    row,
                    "The " + Words.of(role) + " " + Words.quote(text) + " is in the unknown unit " + Words.quote(named)
                            + ". Use m, cm, mm, km, ft, in, yd or mi.");
        }
        return unit.toMetres(value(row, role, text, numeral));
    }

    double people(Row row, Role role, String text) {
        Numeral numeral = Numeral.of(text);
        if (numeral == null || !HEADS.matcher(numeral.suffix()).matches()) {
            throw notANumber(row, role, text, role == Role.PEOPLE ? "a number or a range such as 5–30" : "a number");
        }
        return value(row, role, text, numeral);
    }

    /** Reads "5–30" or "up to 30". Returns null for anything else, such as one number. */
    @Nullable
    Range range(Row row, Role role) {
        String text = Typography.plain(row.cell(columns.index(role)));
        WrittenRange range = DATE.matcher(text).matches() ? null : WrittenRange.of(text);
        return range == null ? null : new Range(people(row, role, range.min()), people(row, role, range.max()));
    }

    ExitRule exit(Row row) {
        String text = text(row, Role.EXIT);
        String word = Texts.squeezed(text);
        ExitRule rule = Words.parse(ExitRule.class, word);
        if (rule != null) {
            return rule;
        }
        if (isYes(text)) {
            existing.add(() -> Words.quote(text(row, columns.has(Role.ID) ? Role.ID : Role.FROM)));
            return ExitRule.EXISTING;
        }
        if (NO.contains(word) || text.matches("0[.,]0")) {
            return ExitRule.ALLOWED;
        }
        throw new ChoiceNeededException(
                table.place(row) + ": The exit rule is " + Words.quote(text) + ". Use " + Words.choices(ExitRule.class)
                        + ".",
                "Or give " + Role.EXIT.option("") + " to ignore the column.");
    }

    public static boolean isYes(String text) {
        return YES.contains(Texts.key(text)) || text.equals("✓");
    }

    BadInputException error(Row row, String message) {
        return new BadInputException(table.place(row) + ": " + message);
    }

    void report(List<Note> notes) {
        thousands.report(notes, "number", "A thousands separator was assumed in %s: %s.");
        existing.report(notes, "place", "Marked as an exit, and so taken as an existing one, in %s: %s.");
    }

    private @Nullable Unit headingUnit(Role role) {
        return headingUnits
                .computeIfAbsent(
                        role, r -> Optional.ofNullable(Unit.inHeading(Objects.toString(columns.heading(r), ""))))
                .orElse(Unit.METRES);
    }

    private double value(Row row, Role role, String text, Numeral numeral) {
        int column = columns.index(role);
        if (!numeral.isAmbiguous() || (column != Columns.NONE && row.typed().get(column))) {
            return numeral.with(numeral.provenMark());
        }
        DecimalMark mark = chosenMark != null ? chosenMark : likelyMark(role, text.indexOf(',') >= 0);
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
        }
        return value;
    }

    /** Goes by the column's other numbers, then by the table's, then by the kind of file. Null is no telling. */
    private @Nullable DecimalMark likelyMark(Role role, boolean hasComma) {
        Set<DecimalMark> seen = EnumSet.noneOf(DecimalMark.class);
        seen.addAll(marksIn(role));
        if (seen.isEmpty()) {
            NUMERIC.forEach(other -> seen.addAll(marksIn(other)));
        }
        if (!seen.isEmpty()) {
            return seen.size() == 1 ? seen.iterator().next() : null;
        }
        boolean usual = table.origin() == Origin.COMMAS || (!hasComma && table.origin() != Origin.SEMICOLONS);
        return usual ? DecimalMark.POINT : null;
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

    private BadInputException notANumber(Row row, Role role, String text, String wanted) {
        String found =
                Words.quote(Objects.toString(columns.heading(role), Words.of(role))) + " is " + Words.quote(text);
        if (DATE.matcher(text).matches()) {
            return error(
                    row,
                    found + ", a date. Spreadsheets turn entries such as 5-30 into dates:"
                            + " format the column as text, and type it again.");
        }
        return new ChoiceNeededException(
                table.place(row) + ": " + found + ". It should be " + wanted + ".",
                "Correct it, or name another column with " + role.option("NAME") + ".");
    }
}
