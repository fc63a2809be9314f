package exitwise.model;

/** The network has a loop or a loose piece, so it can be kept and edited but not solved. */
public final class NotATreeException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public NotATreeException(String message) {
        super(message);
    }
}
