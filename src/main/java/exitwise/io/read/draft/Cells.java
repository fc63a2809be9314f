package exitwise.io.read.draft;

import exitwise.io.Words;
import exitwise.io.read.columns.Columns;
import exitwise.io.read.columns.Headings;
import exitwise.io.read.source.ChoiceNeededException;
import exitwise.io.read.source.DrawnLabel;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Table.Origin;
import exitwise.io.read.source.Table.Row;
import exitwise.io.read.source.Tally;
import exitwise.io.read.source.Texts;
import exitwise.io.read.source.YesNo;
import exitwise.model.BadInputException;
import exitwise.model.ExitRule;
import exitwise.text.parse.DecimalMark;
import exitwise.text.parse.Numeral;
import exitwise.text.parse.Typography;
import exitwise.text.parse.Unit;
import exitwise.text.parse.WrittenRange;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's cells as numbers, lengths, ranges and exit rules, or says which cell is wrong and why. */
public final class Cells {

    private static final Pattern HEADS = Pattern.compile("(?i)|p|seats?|" + DrawnLabel.HEADS);
    private static final Pattern DATE = Pattern.compile(
            "\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}|\\d\\d?[-. ]+(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
                    + "|\\p{L}{3}[- ]\\d\\d");
    private static final Pattern FORMULA = Pattern.compile("=|#[A-Z]");
    private static final Pattern TIME = Pattern.compile("\\d+:\\d\\d(:[\\d.]+)?");

    /** The least and the most people in a room. */
    record Range(double min, double max) {}

    private final Columns columns;
    private final Table table;
    private final AmbiguousNumbers numbers;
    private final boolean verbatim;
    private final boolean own;
    private final Map<Role, Boolean> ticked = new EnumMap<>(Role.class);
    private final Map<Role, Optional<Unit>> headingUnits = new EnumMap<>(Role.class);
    private final Map<Role, Boolean> crossedOnly = new EnumMap<>(Role.class);
    private final Map<Role, Integer> unitColumns = new EnumMap<>(Role.class);
    private final Tally existing = new Tally();

    Cells(Columns columns, @Nullable DecimalMark chosenMark, NetworkAttributes facts) {
        this.columns = columns;
        this.table = columns.table();
        numbers = new AmbiguousNumbers(columns, chosenMark, facts.isOwn());
        verbatim = facts.isVerbatim();
        own = facts.isOwn();
    }

    Columns columns() {
        return columns;
    }

    String text(Row row, Role role) {
        return verbatim ? row.raw(columns.index(role)) : row.cell(columns.index(role));
    }

    /** Tells whether a cell that should hold a number or a rule is empty, or has only a dash or NA. */
    boolean isBlank(Row row, Role role) {
        return Texts.isMissing(row.cell(columns.index(role)));
    }

    /** Returns a text that may be left out, such as a label. */
    String optionalText(Row row, Role role) {
        return !own && isBlank(row, role) ? "" : text(row, role);
    }

    /** Tells whether Exitwise wrote the file, so that nothing in it is a slip of the pen. */
    boolean isOwn() {
        return own;
    }

    /** Refuses a table in which a formula with no result stands where a value is read. */
    void requireResults() {
        for (Row row : table.origin() == Origin.SHEET ? table.rows() : List.<Row>of()) {
            for (Role role : Role.values()) {
                String cell = row.raw(columns.index(role));
                if (columns.has(role)
                        && row.typed().get(columns.index(role))
                        && FORMULA.matcher(cell).lookingAt()
                        && !RoomRows.isTotal(row)) {
                    throw error(
                            row,
                            found(role, cell)
                                    + (cell.startsWith("=")
                                            ? ", a formula that was never calculated. Open the workbook in a spreadsheet, have it recalculate everything, and save it."
                                            : ", so its formula failed. Correct the formula."));
                }
            }
        }
    }

    boolean flag(Row row, Role role) {
        String cell = row.cell(columns.index(role));
        if (cell.isEmpty()
                || (cell.equalsIgnoreCase("x") && ticked.computeIfAbsent(role, r -> anyCell(r, YesNo::isTick)))) {
            return false;
        }
        if (YesNo.isCross(cell)
                && crossedOnly.computeIfAbsent(role, r -> anyCell(r, String::isEmpty) && !anyCell(r, YesNo::isYes))) {
            throw error(row, found(role, cell) + ", which among empty cells could mean yes or no. Write yes or no.");
        }
        return YesNo.of(role, cell).orElseThrow(() -> wrong(row, role, cell, "yes or no"));
    }

    private boolean anyCell(Role role, Predicate<String> test) {
        return table.rows().stream().anyMatch(row -> test.test(row.cell(columns.index(role))));
    }

    /** Returns the unit that follows a number, or else the one in its role's column of units, or nothing. */
    String unitBeside(Row row, Role role, Numeral numeral) {
        String beside = row.cell(unitColumns.computeIfAbsent(role, columns::unitOf));
        return !numeral.suffix().isEmpty() ? numeral.suffix() : Texts.isMissing(beside) ? "" : beside;
    }

    /** Reads a length or a coordinate, in the unit that the cell, the unit column or the heading gives. */
    double metres(Row row, Role role, String text) {
        Numeral numeral = Numeral.of(text);
        if (numeral == null) {
            throw wrong(row, role, text, "a number such as 12 or 4.5");
        }
        String named = unitBeside(row, role, numeral);
        Unit unit = named.isEmpty() || named.equals("°") ? headingUnit(role).orElse(Unit.METRES) : Unit.named(named);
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
        if (numeral == null || !(HEADS.matcher(numeral.suffix()).matches() || isCaptioned(row, role, numeral))) {
            throw wrong(row, role, text, role == Role.PEOPLE ? "a number or a range such as 5–30" : "a number");
        }
        return value(row, role, text, numeral);
    }

    /** A number format may name the people in any language. */
    private boolean isCaptioned(Row row, Role role, Numeral numeral) {
        return row.typed().get(columns.index(role))
                && numeral.suffix().matches("[\\p{L}.]+")
                && Unit.named(numeral.suffix()) == null;
    }

    /** Reads "5–30" or "up to 30". Returns null for anything else, such as one number. */
    @Nullable
    Range range(Row row, Role role, String written) {
        String text = Typography.plain(written);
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
        if (YesNo.of(Role.EXIT, text).isPresent() && flag(row, Role.EXIT)) {
            existing.add(() -> Words.quote(text(row, columns.has(Role.ID) ? Role.ID : Role.FROM)));
            return ExitRule.EXISTING;
        }
        if (YesNo.of(Role.EXIT, text).isPresent()) {
            return ExitRule.ALLOWED;
        }
        throw new ChoiceNeededException(
                table.place(row) + ": The exit rule is " + Words.quote(text) + ". Use " + Words.choices(ExitRule.class)
                        + ".",
                "Or give " + Role.EXIT.option("") + " to ignore the column.");
    }

    double value(Row row, Role role, String text, Numeral numeral) {
        return numbers.value(row, role, text, numeral);
    }

    BadInputException error(Row row, String message) {
        return new BadInputException(table.place(row) + ": " + message);
    }

    void report(List<Note> notes) {
        numbers.report(notes);
        existing.report(notes, "place", "Marked as an exit, and so taken as an existing one, in %s: %s.");
    }

    /** Tells whether the cell, the unit column or the heading names the unit of a length. */
    boolean statesUnit(Row row, Role role) {
        Numeral numeral = Numeral.of(row.cell(columns.index(role)));
        return (numeral != null && !unitBeside(row, role, numeral).isEmpty())
                || headingUnit(role).isPresent();
    }

    private Optional<Unit> headingUnit(Role role) {
        return headingUnits.computeIfAbsent(
                role,
                r -> Optional.ofNullable(Unit.inHeading(Objects.toString(columns.heading(r), "")
                        .replaceFirst("(?i)width(in(?!ch|$))?(?=\\p{L})", "width "))));
    }

    private String found(Role role, String text) {
        return Words.quote(Objects.toString(columns.heading(role), Words.of(role))) + " is " + Words.quote(text);
    }

    BadInputException wrong(Row row, Role role, String text, String wanted) {
        String found = found(role, text);
        if (!table.origin().isGraph()
                && row.cells().stream().allMatch(cell -> cell.isBlank() || Headings.isKnown(cell))) {
            return error(row, "A second table starts here. Put each table in a file or a sheet of its own.");
        }
        if (role != Role.DELAY && TIME.matcher(text).matches()) {
            return error(row, found + ", a time. Format the column as text or as numbers, and type it again.");
        }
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
