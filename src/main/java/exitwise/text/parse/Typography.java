package exitwise.text.parse;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Sees past the typeset forms that word processors and keyboards give to digits and signs. */
public final class Typography {
    private static final Pattern DASHES = Pattern.compile("[‐-―−]");

    private Typography() {}

    /** Returns the text with plain digits, spaces, dashes and apostrophes in place of their typeset forms. */
    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                String normal = Normalizer.normalize(text, Normalizer.Form.NFKC);
                return DASHES.matcher(normal).replaceAll("-").replace('’', '\'').replace('′', '\'');
            }
        }
        return text;
    }
}
