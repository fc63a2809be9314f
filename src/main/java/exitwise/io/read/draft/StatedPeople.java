package exitwise.io.read.draft;

import exitwise.io.Precision;
import exitwise.io.Words;
import exitwise.io.read.columns.Columns;
import exitwise.io.read.columns.Headings;
import exitwise.io.read.draft.Cells.Range;
import exitwise.io.read.source.ChoiceNeededException;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Table.Row;
import exitwise.io.read.source.Tally;
import exitwise.model.BadInputException;
import exitwise.text.Numbers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out a room's people from a row, which may count them in more than one cell. */
final class StatedPeople {
    private final Cells cells;
    private final Columns columns;
    private final int labelColumn;
    private final Tally maxAlone = new Tally();
    private final Tally spanned = new Tally();
    private final Tally outranked = new Tally();

    StatedPeople(Cells cells) {
        this.cells = cells;
        columns = cells.columns();
        labelColumn = columns.has(Role.PEOPLE) && !columns.honours(Role.PEOPLE)
                ? columns.find(GraphTables.PEOPLE_IN_LABEL)
                : Columns.NONE;
    }

    /** Returns null if the row has no count. A room that {@code isRepeated} has been reported before. */
    @Nullable
    Range of(String id, Row row, boolean isRepeated) {
        String people = row.cell(cells.isBlank(row, Role.PEOPLE) ? labelColumn : columns.index(Role.PEOPLE));
        String max = cells.isBlank(row, Role.MAX) ? "" : row.cell(columns.index(Role.MAX));
        if (!cells.isBlank(row, Role.MIN)) {
            Range bounds = bounds(id, row, max);
            reportOutranked(id, row, Role.PEOPLE, people, bounds);
            return bounds;
        }
        if (max.isEmpty()) {
            return people.isEmpty() ? null : range(row, Role.PEOPLE, people);
        }
        if (people.isEmpty() || trust(Role.MAX) > trust(Role.PEOPLE)) {
            Range most = range(row, Role.MAX, max);
            if (most.max() > 0 && !isRepeated && cells.range(row, Role.MAX, max) == null) {
                maxAlone.add(() -> Words.quote(id));
            }
            reportOutranked(id, row, Role.PEOPLE, people, new Range(most.max(), most.max()));
            return most;
        }
        Range usual = range(row, Role.PEOPLE, people);
        if (trust(Role.PEOPLE) > trust(Role.MAX)) {
            reportOutranked(id, row, Role.MAX, max, usual);
            return usual;
        }
        // A plan for the lesser count alone would promise too short a time.
        double most = range(row, Role.MAX, max).max();
        Range span = new Range(Math.min(usual.min(), most), Math.max(usual.max(), most));
        if (most != usual.max()) {
            spanned.add(() -> Words.quote(id) + " has " + Numbers.range(span.min(), span.max()));
        }
        return span;
    }

    void report(List<Note> notes) {
        maxAlone.report(notes, "room", "The min is 0 in %s with only a max: %s.");
        spanned.report(notes, "room", "Took the span of the people and the max in %s with both: %s.");
        outranked.report(notes, "room", "Passed over a second count of people in %s: %s.");
    }

    private Range bounds(String id, Row row, String max) {
        double min = cells.people(row, Role.MIN, row.cell(columns.index(Role.MIN)));
        if (max.isEmpty()) {
            throw new ChoiceNeededException(
                    columns.table().place(row) + ": " + Words.quote(id) + " has a min of " + Precision.FULL.format(min)
                            + " but no max. Give it one.",
                    columns.has(Role.MAX) ? "" : "If a column holds it, give " + Role.MAX.option("NAME") + ".");
        }
        return new Range(min, cells.people(row, Role.MAX, max));
    }

    private Range range(Row row, Role role, String text) {
        Range range = cells.range(row, role, text);
        if (range != null) {
            return range;
        }
        double count = cells.people(row, role, text);
        return new Range(role == Role.MAX ? 0 : count, count);
    }

    /** The user's choice outranks a plain heading, and that outranks one such as "weight" or "capacity". */
    private int trust(Role role) {
        return columns.honours(role) ? 2 : Headings.isGuess(heading(role)) ? 0 : 1;
    }

    /** A count that is not used may hold anything, and is no cause to refuse the row. */
    private void reportOutranked(String id, Row row, Role role, String text, Range taken) {
        if (text.isEmpty()) {
            return;
        }
        try {
            double other = range(row, role, text).max();
            if (other >= taken.min() && other <= taken.max()) {
                return;
            }
        } catch (BadInputException noCount) {
            // It is reported as it stands.
        }
        outranked.add(() -> Words.quote(id) + " has at most " + Numbers.exact(taken.max()) + ", not "
                + Words.quote(heading(role)) + " " + Words.printable(text));
    }

    private String heading(Role role) {
        return Objects.toString(columns.heading(role), "");
    }
}
