package exitwise.io.read.source;

/**
 * Something that an import assumed, merged or skipped.
 *
 * @param hint how the command line changes it, which the window leaves out; it may be empty
 * @param leavesOut whether it tells of a part of the real building that is missing, and so stays with the building
 */
public record Note(String text, String hint, boolean leavesOut) {
    public Note(String text) {
        this(text, "");
    }

    public Note(String text, String hint) {
        this(text, hint, false);
    }

    public static Note leftOut(String text) {
        return new Note(text, "", true);
    }

    public String withHint() {
        return hint.isEmpty() ? text : text + " " + hint;
    }
}
