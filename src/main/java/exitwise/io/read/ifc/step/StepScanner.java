package exitwise.io.read.ifc.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import exitwise.io.Words;
import exitwise.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * Splits STEP text into its statements in one pass, dropping comments and white space, and hands each instance to a
 * {@link StepFile} unparsed. Time is linear in the text, and only one statement is held at a time.
 */
final class StepScanner {
    private static final int LONGEST_STATEMENT = 128_000_000;
    private static final double SHARE_OF_WORK = 0.6;

    private final InputStream in;
    private final long size;
    private final ReadProgress progress;
    private final StepFile file;
    private final byte[] buffer = new byte[1 << 16];
    private int next;
    private int filled;
    private long read;
    private long line = 1;
    private byte[] statement = new byte[1 << 10];
    private int length;

    StepScanner(InputStream in, long size, Predicate<String> wanted, ReadProgress progress) {
        this.in = in;
        this.size = size;
        this.progress = progress;
        file = new StepFile(wanted);
    }

    static void requireWithinLimit(long bytes) {
        if (bytes > StepFile.MAX_BYTES) {
            throw new BadInputException("The model is past the limit of " + StepFile.MAX_BYTES / 1_000_000
                    + " MB unpacked. Export it without furniture and services, or one building at a time.");
        }
    }

    StepFile scan() throws IOException {
        requireOpening();
        while (nextStatement(LONGEST_STATEMENT)) {
            if (length > 0 && statement[0] == '#') {
                addInstance();
            } else if (text().startsWith("END-ISO-10303-21")) {
                return file.indexed();
            } else if (text().startsWith("FILE_SCHEMA") && !text().contains("IFC")) {
                throw new BadInputException("This is a STEP file of another kind than IFC, such as a machine part."
                        + " Export the building as IFC.");
            }
        }
        if (text().equals("END-ISO-10303-21")) {
            return file.indexed();
        }
        throw new BadInputException("The file is cut off: it stops in line " + line
                + ", before its closing END-ISO-10303-21. Copy or export it again.");
    }

    private void requireOpening() throws IOException {
        nextStatement(200);
        if (text().contains("<")) {
            throw new BadInputException("This is XML or a web page. Export the model as IFC, and not as ifcXML.");
        }
        if (!text().endsWith("ISO-10303-21")) {
            throw new BadInputException(
                    length == 0
                            ? "The file is empty. Choose another."
                            : "This is not IFC: it does not start with ISO-10303-21. Export the model again as IFC.");
        }
    }

    /** Reads up to the next semicolon, and tells whether there was one. */
    private boolean nextStatement(int longest) throws IOException {
        length = 0;
        boolean quoted = false;
        for (int c = nextByte(); c >= 0; c = nextByte()) {
            if (c == '\n' || c == '\r' || (c <= ' ' && !quoted)) {
                continue;
            }
            if (c == '\'') {
                quoted = !(quoted && !followsShift());
            } else if (c == ';' && !quoted) {
                return true;
            } else if (c == '*' && !quoted && length > 0 && statement[length - 1] == '/') {
                length--;
                skipComment();
                continue;
            }
            if (length == LONGEST_STATEMENT) {
                throw new BadInputException("The entry that reaches line " + line + " is past the limit of "
                        + LONGEST_STATEMENT / 1_000_000 + " MB. Export the model with less detail.");
            }
            if (length == longest) {
                return false;
            }
            if (length == statement.length) {
                statement = Arrays.copyOf(statement, Math.min(2 * length, LONGEST_STATEMENT));
            }
            statement[length++] = (byte) c;
        }
        return false;
    }

    /** After \S\ an apostrophe stands for a section sign, unless the backslash before it was itself escaped. */
    private boolean followsShift() {
        return length > 3
                && statement[length - 1] == '\\'
                && statement[length - 2] == 'S'
                && statement[length - 3] == '\\'
                && statement[length - 4] != '\\';
    }

    private void skipComment() throws IOException {
        int before = 0;
        for (int c = nextByte(); c >= 0 && !(before == '*' && c == '/'); c = nextByte()) {
            before = c;
        }
    }

    private int nextByte() throws IOException {
        if (next == filled) {
            ReadProgress.stopIfCancelled();
            next = 0;
            filled = Math.max(0, in.read(buffer));
            if (filled == 0) {
                return -1;
            }
            read += filled;
            requireWithinLimit(read);
            progress.reached("Reading the file", SHARE_OF_WORK * read / Math.max(size, read));
        }
        int c = buffer[next++] & 0xFF;
        if (c == '\n') {
            line++;
        }
        return c;
    }

    private void addInstance() {
        int at = 1;
        long id = 0;
        while (at < length && at < 18 && statement[at] >= '0' && statement[at] <= '9') {
            id = 10 * id + (statement[at++] - '0');
        }
        int open = at;
        while (open < length && statement[open] != '(') {
            open++;
        }
        if (at == 1 || open == length || open - at > 100 || statement[at] != '=' || statement[length - 1] != ')') {
            throw new BadInputException("Line " + line + " is damaged: " + Words.quote(text())
                    + " is not of the form #1=IFCNAME(…). Export the model again.");
        }
        file.add(id, new String(statement, at + 1, open - at - 1, ISO_8859_1), statement, open, length);
    }

    private String text() {
        return new String(statement, 0, Math.min(length, 200), ISO_8859_1).toUpperCase(Locale.ROOT);
    }
}
