package exitwise.io.read.dot;

import exitwise.io.Words;
import exitwise.io.read.dot.DotGraph.Link;
import exitwise.io.read.dot.DotTokens.Name;
import exitwise.io.read.source.DrawnLabel;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Source;
import exitwise.io.read.source.Tally;
import exitwise.io.read.source.Texts;
import exitwise.text.parse.Numeral;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what Graphviz would draw of a DOT file. */
public final class DotReader {
    private static final Pattern RECORD_MARKUP = Pattern.compile("(?<!\\\\)(?:<[^<>]*+>|[|{}])");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
    private static final Pattern POSITION = Pattern.compile("\\s*([^,]{1,30}),([^,!]{1,30})(,.*|!\\s*)?");
    private static final List<String> EDGE_LABELS = List.of("label", "xlabel", "headlabel", "taillabel");
    private static final Pattern NO_COLOUR = Pattern.compile("(?i)transparent|invis|none|#\\p{XDigit}{6}00");
    private static final int LONGEST_NAME_IN_LABEL = 200;

    private final DotGraph graph;
    private final GraphTables tables;

    private DotReader(DotGraph graph, GraphTables tables) {
        this.graph = graph;
        this.tables = tables;
    }

    public static Source read(String dot, ImportBudget budget, List<Note> notes) {
        DotTokens tokens = new DotTokens(dot);
        DotGraph graph = new DotGraph(tokens);
        tokens.take(";");
        if (tokens.at("graph") || tokens.at("digraph") || tokens.at("strict")) {
            notes.add(Note.leftOut("The file holds several graphs, and all but the first are left out."));
        } else if (!tokens.atEnd()) {
            throw tokens.expected("no \"}\"");
        }
        return new DotReader(graph, new GraphTables(budget, notes)).source(notes);
    }

    private Source source(List<Note> notes) {
        // Graphviz tells letter cases apart, and its K is the stiffness of a layout's springs.
        graph.settings.remove("K");
        graph.settings.forEach((name, value) -> tables.fact(name, plain(value)));
        Tally invisibleEdges = new Tally();
        Set<String> touched = new HashSet<>();
        for (Link link : graph.links) {
            if (isInvisible(link.attributes())
                    || NO_COLOUR.matcher(text(link.attributes(), "color")).matches()
                    || text(link.attributes(), "penwidth").matches("0+\\.?0*")) {
                invisibleEdges.add(() -> Words.quote(link.tail()) + " – " + Words.quote(link.head()));
            } else {
                touched.add(link.tail());
                touched.add(link.head());
                edge(link);
            }
        }
        Tally invisibleNodes = new Tally();
        graph.nodes.forEach((id, attributes) -> {
            // Where drawn edges meet at an invisible node, people see a junction.
            if (isInvisible(attributes) && !touched.contains(id)) {
                invisibleNodes.add(() -> Words.quote(id));
            } else {
                node(id, attributes);
            }
        });
        invisibleEdges.report(notes, "invisible edge", "Skipped %s: %s.");
        invisibleNodes.reportLeftOut(notes, "invisible node", "Left out %s: %s.");
        return tables.source(Set.of());
    }

    private void edge(Link link) {
        tables.edge(link.tail(), link.head());
        List<String> labels = new ArrayList<>();
        link.attributes().forEach((name, value) -> {
            if (EDGE_LABELS.contains(name)) {
                labels.add(shown(value, link.tail() + " " + link.head()));
            } else if (!name.equals("pos")) {
                tables.edgeAttribute(name, plain(value));
            }
        });
        tables.edgeLabels(labels);
    }

    private void node(String id, Map<String, Name> attributes) {
        tables.node(id);
        Name label = attributes.get(GraphTables.LABEL);
        boolean showsId = label == null || label.text().equals("\\N");
        String inside =
                label == null || showsId ? shown(new Name(id, false), id) : shown(withoutFields(label, attributes), id);
        String beside = shown(attributes.getOrDefault("xlabel", Name.NONE), id);
        if (!showsId
                || !Texts.withoutEntities(id).equals(id)
                || DrawnLabel.of(inside).hasPeople()
                || DrawnLabel.of("-\n" + beside).hasPeople()) {
            tables.drawnLabels(id, List.of(inside, beside));
        }

        attributes.forEach((name, value) -> {
            if (name.equals("pos")) {
                place(id, value.text());
            } else if (!name.equals(GraphTables.LABEL)) {
                tables.nodeAttribute(id, name, plain(value));
            }
        });
    }

    /** Puts each field of a record on a line of its own. */
    private static Name withoutFields(Name label, Map<String, Name> attributes) {
        return !label.isHtml()
                        && (text(attributes, "shape").endsWith("record")
                                || label.text().contains("|"))
                ? new Name(RECORD_MARKUP.matcher(label.text()).replaceAll("\n"), false)
                : label;
    }

    private void place(String id, String pos) {
        Matcher position = POSITION.matcher(pos);
        if (position.matches()) {
            Numeral x = Numeral.of(position.group(1).strip());
            Numeral y = Numeral.of(position.group(2).strip());
            if (x != null && y != null) {
                tables.drawnAt(id, x.withPoint(), -y.withPoint());
            }
        }
    }

    /** Resolves a label's escapes. */
    private String shown(Name label, String ownName) {
        if (label.isHtml()) {
            return plain(label);
        }
        return Texts.withoutEntities(ESCAPE.matcher(label.text()).replaceAll(escape -> {
            String meant = switch (escape.group(1)) {
                case "n", "l", "r" -> "\n";
                case "N", "E" -> ownName;
                case "G" -> graph.name;
                default -> escape.group(1);
            };
            return Matcher.quoteReplacement(meant.substring(0, Math.min(meant.length(), LONGEST_NAME_IN_LABEL)));
        }));
    }

    private static String plain(Name value) {
        return value.isHtml() ? Texts.fromHtml(value.text().replace('\n', ' ')) : Texts.withoutEntities(value.text());
    }

    private static boolean isInvisible(Map<String, Name> attributes) {
        return text(attributes, "style").contains("invis");
    }

    private static String text(Map<String, Name> attributes, String name) {
        return attributes.getOrDefault(name, Name.NONE).text();
    }
}
