package exitwise.io.read;

import exitwise.model.BadInputException;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;

/** Reads Graphviz's DOT through JGraphT, after rewriting what its grammar lacks. Line numbers are kept. */
final class DotReader {
    /** Stand for "\n" and "\N" in a string. */
    private static final char LINE_BREAK = '\u2028';

    private static final char OWN_NAME = '\uFFFC';
    private static final int LONGEST_TOKEN = 1_000_000;
    private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    private static final Pattern TOKEN = Pattern.compile(
            "(?<comment>//[^\\n]*+|#[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+(?:\\*/)?)|(?<string>" + STRING + "(?:\\s*+\\+\\s*+"
                    + STRING + ")*+)|(?<open>(?i:graph)\\s*+\\[)|(?<word>[\\w\\x{80}-\\x{10FFFF}]++)|.",
            Pattern.DOTALL);
    private static final Pattern RECORD_MARKUP = Pattern.compile("<[^<>]*+>|[|{}]");
    private static final Pattern POSITION = Pattern.compile("\\s*([^,]{1,30}),([^,!]{1,30})(,.*|!\\s*)?");

    private final String dot;
    private final StringBuilder plain = new StringBuilder();
    private int depth;
    private boolean inGraphAttributes;

    private DotReader(String dot) {
        this.dot = dot;
    }

    static Source read(String dot, Budget budget, List<Note> notes) {
        GraphTables tables = new GraphTables(budget, notes);
        var importer = new DOTEventDrivenImporter();
        importer.addVertexConsumer(tables::node);
        importer.addVertexAttributeConsumer(
                (owner, value) -> nodeAttribute(tables, owner.getFirst(), owner.getSecond(), value.getValue()));
        importer.addEdgeConsumer(edge -> tables.edge(edge.getFirst(), edge.getSecond()));
        importer.addEdgeAttributeConsumer((owner, value) -> tables.edgeAttribute(owner.getSecond(), value.getValue()));
        importer.addGraphAttributeConsumer((name, value) -> tables.fact(name, value.getValue()));
        try {
            importer.importInput(new StringReader(new DotReader(dot).rewritten()));
        } catch (ImportException e) {
            throw GraphMlReader.refusal("DOT", e);
        }
        return tables.source(Set.of());
    }

    private static void nodeAttribute(GraphTables tables, String id, String name, String value) {
        Matcher position = POSITION.matcher(value);
        if (name.equals(GraphTables.LABEL)) {
            String shown = value.indexOf('|') < 0 ? value : RECORD_MARKUP.matcher(value).replaceAll("\n");
            int own = shown.indexOf(OWN_NAME);
            String named = own < 0 ? shown : shown.substring(0, own) + id + shown.substring(own + 1);
            tables.drawnLabel(id, shown.length() == 1 && own == 0 ? "" : named);
        } else if (name.equals("pos") && position.matches()) {
            Numeral x = Numeral.of(position.group(1).strip());
            Numeral y = Numeral.of(position.group(2).strip());
            if (x != null && y != null) {
                tables.drawnAt(id, x.withPoint(), -y.withPoint());
            }
        } else {
            tables.nodeAttribute(id, name, value);
        }
    }

    private String rewritten() {
        Matcher token = TOKEN.matcher(dot);
        int at = 0;
        long tokens = 0;
        while (token.region(at, dot.length()).lookingAt()) {
            int end = dot.charAt(at) == '<' ? endOfHtml(at) : token.end();
            Budget.require(end - at, LONGEST_TOKEN, "characters in one name or value");
            tokens += Character.isWhitespace(dot.charAt(at)) ? 0 : 1;
            Budget.require(tokens, Budget.MAX_CELLS, "words and signs");
            rewrite(token, dot.substring(at, end));
            at = end;
        }
        return plain.toString();
    }

    private void rewrite(Matcher token, String text) {
        if (token.start("comment") >= 0) {
            plain.append(' ');
        } else if (token.start("string") >= 0) {
            quote(unescaped(text));
        } else if (text.charAt(0) == '<') {
            quote(Texts.fromHtml(text.substring(1, text.length() - 1).replace('\n', ' ')));
        } else if (token.start("open") >= 0) {
            // JGraphT reports "capacity=2" but not "graph [capacity=2]".
            inGraphAttributes = true;
            plain.append(' ');
        } else if (token.start("word") >= 0 && text.chars().anyMatch(c -> c > '~')) {
            quote(text);
        } else {
            sign(text);
            return;
        }
        text.chars().filter(c -> c == '\n').forEach(c -> plain.append('\n'));
    }

    private void sign(String text) {
        if (text.equals("\"")) {
            throw broken("A quotation mark is never closed");
        }
        depth += text.equals("{") ? 1 : 0;
        depth -= text.equals("}") ? 1 : 0;
        Budget.requireShallow(depth);
        boolean dropped = inGraphAttributes && (text.equals(",") || text.equals("]"));
        inGraphAttributes &= !text.equals("]");
        plain.append(dropped ? " " : text);
    }

    private int endOfHtml(int start) {
        int unclosed = 0;
        for (int at = start; at < dot.length(); at++) {
            unclosed += dot.charAt(at) == '<' ? 1 : 0;
            if (dot.charAt(at) == '>' && --unclosed == 0) {
                return at + 1;
            }
        }
        throw broken("A \"<\" is never closed");
    }

    /** Joins strings that are added with "+", and resolves their escapes. */
    private static String unescaped(String strings) {
        StringBuilder text = new StringBuilder();
        boolean inside = false;
        int at = 0;
        while (at < strings.length()) {
            char c = strings.charAt(at++);
            if (c == '"') {
                inside = !inside;
            } else if (c == '\\') {
                char escaped = strings.charAt(at++);
                switch (escaped) {
                    case 'n', 'l', 'r' -> text.append(LINE_BREAK);
                    case 'N' -> text.append(OWN_NAME);
                    case '\n' -> {}
                    default -> text.append(escaped);
                }
            } else if (inside) {
                text.append(c);
            }
        }
        return Texts.withoutEntities(text.toString());
    }

    private void quote(String text) {
        plain.append('"')
                .append(text.replace("\\", "\\\\").replace("\"", "\\\"").replace('\n', LINE_BREAK))
                .append('"');
    }

    private BadInputException broken(String problem) {
        return new BadInputException("Line " + (plain.chars().filter(c -> c == '\n').count() + 1) + ": " + problem + ". Close it.");
    }
}
