package exitwise.io.read.ifc.step;

/**
 * An instance that cannot be used, which costs the model one element and not the whole import. Its message is a clause,
 * such as "#12 (IFCSPACE) refers to #99, which is missing from the file".
 */
public final class BrokenEntityException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean unread;

    BrokenEntityException(String clause, boolean unread) {
        super(clause);
        this.unread = unread;
    }

    /** Tells whether the instance is sound, but of a kind that is not read. */
    public boolean isUnread() {
        return unread;
    }

    public String clause() {
        return String.valueOf(getMessage());
    }
}
