package exitwise.io.read.dot;

import exitwise.io.Words;
import exitwise.io.read.source.ImportBudget;
import exitwise.model.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits DOT into its names and signs, as Graphviz does, and stands at one of them. */
final class DotTokens {
    /** A name or a value. Quoted text keeps its backslashes, which mean something only in a label. */
    record Name(String text, boolean isHtml) {
        static final Name NONE = new Name("", false);
    }

    private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    private static final String BLANK = "(?:\\s++|//[^\\n]*+|#[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+(?:\\*/)?)*+";
    private static final Pattern TOKEN = Pattern.compile(
            BLANK + "(?<token>(?<string>" + STRING + "(?:\\s*+\\+\\s*+" + STRING + ")*+)"
                    + "|(?<keyword>(?i:strict|graph|digraph|subgraph|node|edge)(?![\\w\\x{80}-\\x{10FFFF}]))"
                    + "|(?<word>-?\\.?\\d[\\w.\\x{80}-\\x{10FFFF}]*+|[\\w\\x{80}-\\x{10FFFF}]++)"
                    + "|--|->|.|)",
            Pattern.DOTALL);

    private final String dot;
    private final Matcher matcher;
    private int start;
    private int end;
    private String sign = "";
    private @Nullable Name name;

    DotTokens(String dot) {
        this.dot = dot;
        matcher = TOKEN.matcher(dot);
        advance();
    }

    boolean atEnd() {
        return start == dot.length();
    }

    boolean atName() {
        return name != null;
    }

    /** Tells whether it stands at the sign, or at the keyword in any letter case. */
    boolean at(String wanted) {
        return sign.equalsIgnoreCase(wanted);
    }

    boolean take(String wanted) {
        boolean there = at(wanted);
        if (there) {
            advance();
        }
        return there;
    }

    void require(String wanted) {
        if (!take(wanted)) {
            throw expected(Words.quote(wanted));
        }
    }

    /** Takes a name, whose {@code purpose} is for the message if there is none. */
    Name name(String purpose) {
        Name taken = name;
        if (taken == null) {
            throw expected(purpose);
        }
        advance();
        return taken;
    }

    BadInputException expected(String what) {
        if (atEnd()) {
            return broken("The file ends where " + what + " should come, so it was cut short or lacks a \"}\"");
        }
        String found = Words.quote(dot.substring(start, end));
        return broken(
                name == null && !sign.matches("[\\[\\]{}=,;:]|--|->")
                        ? found + " belongs inside quotation marks"
                        : "There should be " + what + " before " + found);
    }

    private void advance() {
        if (!matcher.region(end, dot.length()).lookingAt()) {
            throw new IllegalStateException("A token may be empty, so one always matches");
        }
        start = matcher.start("token");
        end = dot.startsWith("<", start) ? endOfHtml() : matcher.end();
        String text = dot.substring(start, end);
        ImportBudget.requireShort(text);
        if (text.equals("\"")) {
            throw broken("A quotation mark is never closed");
        } else if (text.startsWith("<")) {
            name = new Name(text.substring(1, text.length() - 1), true);
        } else if (matcher.start("string") >= 0) {
            name = new Name(unquoted(text), false);
        } else {
            name = matcher.start("word") >= 0 ? new Name(text, false) : null;
        }
        sign = name == null ? text : "";
    }

    private int endOfHtml() {
        int unclosed = 0;
        for (int at = start; at < dot.length(); at++) {
            unclosed += dot.charAt(at) == '<' ? 1 : 0;
            if (dot.charAt(at) == '>' && --unclosed == 0) {
                return at + 1;
            }
        }
        throw broken("A \"<\" is never closed");
    }

    /** Joins strings that are added with "+". A backslash escapes only a quotation mark and a line's end. */
    private static String unquoted(String strings) {
        StringBuilder text = new StringBuilder();
        boolean inside = false;
        int at = 0;
        while (at < strings.length()) {
            char c = strings.charAt(at++);
            if (c == '"') {
                inside = !inside;
            } else if (c == '\\') {
                char next = strings.charAt(at++);
                text.append(next == '"' ? "\"" : next == '\n' ? "" : "\\" + next);
            } else if (inside) {
                text.append(c);
            }
        }
        return text.toString();
    }

    private BadInputException broken(String problem) {
        long line = dot.chars().limit(start).filter(c -> c == '\n').count() + 1;
        return new BadInputException("Line " + line + ": " + problem + ". Correct it.");
    }
}
