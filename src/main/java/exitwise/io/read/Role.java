package exitwise.io.read;

/** What a table's column, or a graph's attribute, can stand for. */
public enum Role {
    FROM,
    TO,
    LENGTH,
    ID,
    LABEL,
    MIN,
    MAX,
    X,
    Y,
    EXIT
}
