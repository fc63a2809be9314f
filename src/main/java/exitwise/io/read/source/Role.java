package exitwise.io.read.source;

import exitwise.io.Words;

/** What a table's column, or a graph's attribute, can stand for. */
public enum Role {
    FROM,
    TO,
    LENGTH,
    /** The unit of each length. */
    UNIT,
    ID,
    LABEL,
    MIN,
    MAX,
    /** Min and max in one cell: "5–30", or "30" for exactly 30. */
    PEOPLE,
    X,
    Y,
    EXIT;

    public boolean describesCorridors() {
        return this == FROM || this == TO || this == LENGTH || this == UNIT;
    }

    /** Returns the option that gives this role to a column, as it is typed in a shell. */
    public String option(String column) {
        String pair = Words.of(this) + "=" + column;
        return "--column " + (column.matches("[\\w.-]*") ? pair : Words.quote(pair));
    }
}
