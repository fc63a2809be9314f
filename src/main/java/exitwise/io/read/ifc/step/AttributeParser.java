package exitwise.io.read.ifc.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Parses one instance's attributes into numbers, texts, references, symbols, typed values and lists of these. */
final class AttributeParser {
    private static final int DEEPEST = 16;

    record Reference(long id) {}

    /** A value of an enumeration, without its dots; it is empty where the attribute is not set. */
    record Symbol(String name) {
        static final Symbol UNSET = new Symbol("");
    }

    /** A value that names its type, as in IFCLABEL('Hall'). */
    record Typed(String type, Object value) {}

    private final byte[] bytes;
    private final int end;
    private final Entity owner;
    private int at;

    AttributeParser(byte[] bytes, int from, int end, Entity owner) {
        this.bytes = bytes;
        this.at = from;
        this.end = end;
        this.owner = owner;
    }

    List<Object> list(int depth) {
        if (depth > DEEPEST || peek() != '(') {
            throw damaged();
        }
        at++;
        List<Object> values = new ArrayList<>();
        while (peek() != ')') {
            values.add(value(depth));
            if (peek() == ',') {
                at++;
            } else if (peek() != ')') {
                throw damaged();
            }
        }
        at++;
        return values;
    }

    private Object value(int depth) {
        int first = peek();
        if (first == '(') {
            return list(depth + 1);
        }
        if (first == '\'') {
            return text();
        }
        int start = at;
        while (peek() != ',' && peek() != ')' && peek() != '(') {
            at++;
        }
        String word = new String(bytes, start, at - start, ISO_8859_1);
        if (peek() == '(') {
            List<Object> inner = list(depth + 1);
            return new Typed(word.toUpperCase(Locale.ROOT), inner.isEmpty() ? Symbol.UNSET : inner.get(0));
        }
        if (word.isEmpty() || first == '$' || first == '*' || first == '"') {
            return Symbol.UNSET;
        }
        if (first == '.' && word.length() > 2 && word.endsWith(".")) {
            return new Symbol(word.substring(1, word.length() - 1).toUpperCase(Locale.ROOT));
        }
        try {
            return first == '#' ? new Reference(Long.parseLong(word.substring(1))) : Double.valueOf(word);
        } catch (NumberFormatException e) {
            // Some programs write numbers such as 1.#INF, which matter only if they are used.
            return Symbol.UNSET;
        }
    }

    private String text() {
        int start = ++at;
        while (true) {
            if (peek() == '\\'
                    && at + 3 < end
                    && bytes[at + 1] == 'S'
                    && bytes[at + 2] == '\\'
                    && bytes[at - 1] != '\\') {
                at += 4;
            } else if (peek() != '\'') {
                at++;
            } else if (at + 1 < end && bytes[at + 1] == '\'') {
                at += 2;
            } else {
                return StepText.decode(bytes, start, at++);
            }
        }
    }

    private int peek() {
        if (at >= end) {
            throw damaged();
        }
        return bytes[at];
    }

    private RuntimeException damaged() {
        return owner.fault("has brackets or quotes that do not match");
    }
}
