package exitwise.io.read.xlsx;

import exitwise.io.InputBytes;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.SafeXml;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xml.sax.Attributes;

/** Parses a part that holds strings, which may come in runs of several fonts and with a reading above them. */
abstract class CellText extends SafeXml {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder text = new StringBuilder();
    private boolean listening;
    private boolean inReading;
    private long total;

    @Override
    protected void open(String name, Attributes attributes) {
        inReading |= name.equals("rPh");
        listening = !inReading && (name.equals("t") || name.equals("v") || name.equals("f"));
    }

    @Override
    protected final void text(char[] characters, int start, int length) {
        if (listening) {
            ImportBudget.requireShort(text.append(characters, start, length));
            total += length;
            InputBytes.requireWithinLimit(total);
        }
    }

    @Override
    protected void close(String name) {
        inReading &= !name.equals("rPh");
        listening = false;
    }

    /** Returns the text since the last call. */
    protected final String take() {
        String taken = text.toString();
        text.setLength(0);
        return taken.contains("_x")
                ? ESCAPE.matcher(taken)
                        .replaceAll(code -> Matcher.quoteReplacement(
                                Character.toString((char) Integer.parseInt(code.group(1), 16))))
                : taken;
    }
}
