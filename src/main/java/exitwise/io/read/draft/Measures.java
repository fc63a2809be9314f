package exitwise.io.read.draft;

import exitwise.io.Words;
import exitwise.io.read.columns.Columns;
import exitwise.io.read.columns.Headings;
import exitwise.io.read.source.ChoiceNeededException;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Table.Row;
import exitwise.io.read.source.Texts;
import exitwise.text.parse.Numeral;
import exitwise.text.parse.Unit;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the cells that hold a width, a flow, a speed or a delay, each in its own units. A blank one is null. */
final class Measures {
    /** A bare number above this is in inches, centimetres or millimetres. */
    private static final double WIDEST_BARE = 20;

    private static final Pattern CLOCK = Pattern.compile("(\\d{1,4}):([0-5]\\d):([0-5]\\d)");
    private static final Pattern PER_MINUTE = Pattern.compile(".*min(ute)?s?");
    private static final Pattern IMPERIAL =
            Pattern.compile("(?i).*(\\b|\\d|_)(ft|feet|foot|yds?|yards?|inch(es)?|in)\\W*|.*['\"]");

    private final Cells cells;
    private final Columns columns;

    Measures(Cells cells) {
        this.cells = cells;
        columns = cells.columns();
    }

    @Nullable
    Double width(Row row) {
        if (cells.isBlank(row, Role.WIDTH)) {
            return null;
        }
        String text = row.cell(columns.index(Role.WIDTH));
        double width = cells.metres(row, Role.WIDTH, text);
        if (!cells.statesUnit(row, Role.WIDTH)
                && !(cells.isOwn() && columns.table().origin().isGraph())) {
            if (width > WIDEST_BARE) {
                throw unitNeeded(row, text, "is too much for metres");
            }
            if (Stream.of(
                            heading(Role.LENGTH),
                            row.cell(columns.index(Role.LENGTH)),
                            row.cell(columns.index(Role.UNIT)))
                    .anyMatch(unit -> unit.length() < Headings.LONGEST
                            && IMPERIAL.matcher(unit).matches())) {
                throw unitNeeded(row, text, "the length beside it is not in metres");
            }
        }
        return width;
    }

    /** Returns people a second. */
    @Nullable
    Double flow(Row row) {
        return read(
                row,
                Role.FLOW,
                "people a second, such as 1.3",
                "(people|persons?|pers|p)?(per|a)?(s|sec|second|min|minute)?",
                unit -> PER_MINUTE.matcher(unit).matches() ? 60 : 1,
                true);
    }

    /** Returns metres a second. */
    @Nullable
    Double speed(Row row) {
        return read(
                row,
                Role.SPEED,
                "metres a second, such as 1.2",
                "ms|mps|kmh|fts|mmin|",
                unit -> {
                    if (unit.endsWith("fts")) {
                        return 1 / Unit.FEET.toMetres(1);
                    }
                    return unit.endsWith("kmh") ? 3.6 : unit.endsWith("mmin") ? 60 : 1;
                },
                true);
    }

    /** Returns seconds. "1:30" is refused, since a spreadsheet takes it for hours and a person for minutes. */
    @Nullable
    Double delay(Row row) {
        Matcher clock = CLOCK.matcher(row.cell(columns.index(Role.DELAY)));
        if (clock.matches()) {
            return 3600.0 * Integer.parseInt(clock.group(1))
                    + 60 * Integer.parseInt(clock.group(2))
                    + Integer.parseInt(clock.group(3));
        }
        return read(
                row,
                Role.DELAY,
                "seconds, such as 90, or 1.5 min, or 0:01:30",
                "s|secs?|seconds?|mins?|minutes?|",
                unit -> PER_MINUTE.matcher(unit).matches() ? 60 : 1,
                false);
    }

    /** Reads a number in the unit after it, or else in its heading's. A rate is divided by that unit's factor. */
    private @Nullable Double read(
            Row row, Role role, String wanted, String units, ToDoubleFunction<String> factor, boolean isRate) {
        if (cells.isBlank(row, role)) {
            return null;
        }
        String text = row.cell(columns.index(role));
        Numeral numeral = Numeral.of(text);
        if (numeral == null) {
            throw cells.wrong(row, role, text, wanted);
        }
        String unit = cells.unitBeside(row, role, numeral);
        if (!unit.isEmpty() && (unit.contains("%") || !Texts.squeezed(unit).matches(units))) {
            throw cells.wrong(row, role, numeral.suffix().isEmpty() ? text + " " + unit : text, wanted);
        }
        double value = cells.value(row, role, text, numeral);
        double by = factor.applyAsDouble(Texts.squeezed(unit.isEmpty() ? heading(role) : unit));
        return by == 1 ? value : Math.rint((isRate ? value / by : value * by) * 1e9) / 1e9;
    }

    private String heading(Role role) {
        return Objects.toString(columns.heading(role), "");
    }

    private ChoiceNeededException unitNeeded(Row row, String text, String why) {
        return new ChoiceNeededException(
                columns.table().place(row) + ": The width " + Words.quote(text) + " has no unit, and " + why
                        + ". Add the unit to its name, as in width_cm, width_in or width_ft.",
                "Or give " + Role.WIDTH.option("") + " to do without widths.");
    }
}
