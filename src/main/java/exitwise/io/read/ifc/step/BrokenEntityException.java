package exitwise.io.read.ifc.step;

/**
 * An instance that cannot be used, which costs the model one element and not the whole import. Its message is a clause,
 * such as "#12 (IFCSPACE) refers to #99, which is missing from the file".
 */
public final class BrokenEntityException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BrokenEntityException(String clause) {
        super(clause);
    }

    public String clause() {
        return String.valueOf(getMessage());
    }
}
