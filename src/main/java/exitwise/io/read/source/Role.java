package exitwise.io.read.source;

import exitwise.io.Words;

/** What a table's column, or a graph's attribute, can stand for. Those of corridors come first. */
public enum Role {
    FROM,
    TO,
    LENGTH,
    /** The unit of each length. */
    UNIT,
    WIDTH,
    /** A corridor's capacity, in people a second. */
    FLOW,
    SPEED,
    STAIR,
    ONEWAY,
    CLOSED,
    ID,
    LABEL,
    MIN,
    MAX,
    /** Min and max in one cell: "5–30", or "30" for exactly 30. */
    PEOPLE,
    X,
    Y,
    FLOOR,
    DELAY,
    USE,
    OUTLINE,
    EXIT;

    public boolean describesCorridors() {
        return compareTo(ID) < 0;
    }

    /** Returns the option that gives this role to a column, as it is typed in a shell. */
    public String option(String column) {
        String pair = Words.of(this) + "=" + column;
        return "--column " + (column.matches("[\\w.-]*") ? pair : Words.quote(pair));
    }
}
