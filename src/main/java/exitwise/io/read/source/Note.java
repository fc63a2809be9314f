package exitwise.io.read.source;

/**
 * Something that an import assumed, merged or skipped.
 *
 * @param hint how the command line changes it, which the window leaves out; it may be empty
 */
public record Note(String text, String hint) {
    public Note(String text) {
        this(text, "");
    }

    public String withHint() {
        return hint.isEmpty() ? text : text + " " + hint;
    }
}
