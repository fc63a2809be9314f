package exitwise.io.read.dot;

import exitwise.io.Words;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Texts;
import exitwise.model.BadInputException;
import exitwise.model.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites DOT, line for line, into the part of the language that JGraphT reads correctly. It lacks most escapes, names
 * beyond Latin-1 and "graph [capacity=2]". It also loses the edge to b in "a -- {b c}" if b was met before, so each such
 * member of a subgraph is given a stand-in with a new name.
 */
final class DotRewriter {
    /** Takes the place of "\N", a node's own name, in a label. */
    static final char OWN_NAME = '\uFFFC';

    private static final char LINE_BREAK = '\u2028';
    private static final char STAND_IN = '\uFFF9';
    private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    private static final Pattern TOKEN = Pattern.compile(
            "(?<blank>\\s++|//[^\\n]*+|#[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+(?:\\*/)?)"
                    + "|(?<string>" + STRING + "(?:\\s*+\\+\\s*+" + STRING + ")*+)"
                    + "|(?<settings>(?i:graph)\\s*+\\[)"
                    + "|(?<keyword>(?i:strict|graph|digraph|subgraph|node|edge)(?![\\w\\x{80}-\\x{10FFFF}]))"
                    + "|(?<word>-?\\.?\\d[\\w.]*+|[\\w\\x{80}-\\x{10FFFF}]++)"
                    + "|--|->|.",
            Pattern.DOTALL);

    /** An open pair of braces: how many nodes were known before it, and which of those it mentions. */
    private record Scope(int nodesBefore, Set<String> metAgain) {}

    private final String dot;
    private final StringBuilder plain = new StringBuilder();
    private final Deque<Scope> scopes = new ArrayDeque<>();
    private final Map<String, Integer> nodeOrder = new HashMap<>();
    private String previous = "";
    /** The last name, which is a node's unless "=" follows. */
    private String mention = "";

    private boolean afterName;
    private boolean inBrackets;
    private boolean inSettings;
    private int standIns;

    private DotRewriter(String dot) {
        this.dot = dot;
    }

    static String rewrite(String dot) {
        DotRewriter rewriter = new DotRewriter(dot);
        Matcher token = TOKEN.matcher(dot);
        int at = 0;
        long tokens = 0;
        while (token.region(at, dot.length()).lookingAt()) {
            int end = dot.charAt(at) == '<' ? rewriter.endOfHtml(at) : token.end();
            String text = dot.substring(at, end);
            if (token.start("blank") < 0) {
                ImportBudget.requireShort(text);
                ImportBudget.require(++tokens, ImportBudget.MAX_CELLS, "words and signs");
                rewriter.write(token, text);
            }
            rewriter.plain.append(' ');
            text.chars().filter(c -> c == '\n').forEach(c -> rewriter.plain.append('\n'));
            at = end;
        }
        if (!rewriter.scopes.isEmpty()) {
            throw rewriter.broken("The file ends before its last \"}\"");
        }
        return rewriter.plain.toString();
    }

    /** Returns the node that a stand-in is for, and any other name as it is. */
    static String original(String name) {
        int mark = name.indexOf(STAND_IN);
        return mark < 0 ? name : name.substring(0, mark);
    }

    private void write(Matcher token, String text) {
        if (!mention.isEmpty() && !text.equals("=")) {
            nodeOrder.putIfAbsent(mention, nodeOrder.size());
            if (scopes.size() > 1
                    && nodeOrder.getOrDefault(mention, 0) < scopes.element().nodesBefore()) {
                scopes.element().metAgain().add(mention);
            }
        }
        mention = "";
        boolean isName = token.start("string") >= 0 || token.start("word") >= 0 || text.charAt(0) == '<';
        // JGraphT fails on these in a way that loses the line.
        if ((previous.equals("=") && !isName && !text.equals("\"")) || (text.equals("=") && !afterName)) {
            throw broken("There should be a name before \"=\" and a value after it");
        }
        afterName = isName;
        if (token.start("string") >= 0) {
            name(unescaped(text));
        } else if (token.start("word") >= 0) {
            name(text);
        } else if (text.charAt(0) == '<') {
            name(Texts.fromHtml(text.substring(1, text.length() - 1).replace('\n', ' ')));
        } else if (token.start("settings") >= 0) {
            inBrackets = true;
            inSettings = true;
        } else {
            sign(text);
        }
        previous = text;
    }

    private void name(String name) {
        boolean mayBeNode = !inBrackets && !scopes.isEmpty() && !previous.matches("(?i)[:=]|subgraph");
        mention = mayBeNode ? name : "";
        quote(name);
    }

    private void sign(String text) {
        switch (text) {
            case "\"" -> throw broken("A quotation mark is never closed");
            case "[", "]" -> inBrackets = text.equals("[");
            case "{" -> {
                scopes.push(new Scope(nodeOrder.size(), new LinkedHashSet<>()));
                ImportBudget.requireShallow(scopes.size());
            }
            case "}" -> {
                for (String node :
                        scopes.isEmpty() ? Set.<String>of() : scopes.pop().metAgain()) {
                    quote(node + STAND_IN + standIns++);
                    ImportBudget.require(standIns, Limits.MAX_EDGES, "members of subgraphs");
                }
            }
            default -> {
                if (text.length() == 1 && !"=,;:".contains(text)) {
                    throw broken(Words.quote(text) + " belongs inside quotation marks");
                }
            }
        }
        if (!inSettings || !(text.equals(",") || text.equals("]"))) {
            plain.append(text);
        }
        inSettings &= inBrackets;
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
        return new BadInputException(
                "Line " + (plain.chars().filter(c -> c == '\n').count() + 1) + ": " + problem + ". Correct it.");
    }
}
