package exitwise.model;

/** Input that cannot be used. The message is meant for the user: it names the place, the value and the remedy. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
