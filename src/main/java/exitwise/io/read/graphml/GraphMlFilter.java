package exitwise.io.read.graphml;

import exitwise.io.Words;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.SafeXml;
import exitwise.io.read.source.Texts;
import exitwise.model.BadInputException;
import exitwise.model.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.xml.sax.Attributes;

/**
 * Boils GraphML down to the keys, nodes, edges and data that JGraphT reads. What JGraphT would lose goes straight to
 * the tables: the graph's own data, and yEd's labels and positions.
 */
final class GraphMlFilter extends SafeXml {
    /** The key under which an edge's drawn label is passed on. */
    private static final String DRAWN_LABEL = "drawn label";

    /** JGraphT takes quadratic time over a value, and nothing that is read from a node or an edge is this long. */
    private static final int LONGEST_VALUE = 10_000;

    private static final String GRAPH_KEY = "key of the graph";

    private final GraphTables tables;
    private final ImportBudget budget = new ImportBudget();
    private final StringBuilder plain = new StringBuilder("<graphml>");
    private final Map<String, String> keyNames = new HashMap<>();
    private final Set<String> groups = new HashSet<>();
    private final Set<String> ids = new HashSet<>();
    private final Deque<Element> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private int keys;
    private int edges;
    private int valueDepth;
    private String valueKey = "";
    private boolean drawn;
    private boolean labelled;
    private boolean placed;

    private record Element(String name, String id) {}

    GraphMlFilter(GraphTables tables) {
        this.tables = tables;
        tag("key", "id", DRAWN_LABEL, "attr.name", GraphTables.LABEL, "for", "edge")
                .append("</key>");
    }

    String plainGraphMl() {
        return plain + "</graphml>";
    }

    /** Returns the nodes that hold a graph. */
    Set<String> groups() {
        return groups;
    }

    @Override
    protected void open(String name, Attributes attributes) {
        if (valueDepth > 0) {
            openDrawing(name, attributes);
            return;
        }
        String id = attribute(attributes, "id");
        String kind = name;
        switch (name) {
            case "key" -> kind = openKey(id, attributes);
            case "node" -> openNode(id);
            case "edge" -> {
                ImportBudget.require(++edges, Limits.MAX_EDGES, "edges");
                tag(name, "source", attribute(attributes, "source"), "target", attribute(attributes, "target"));
            }
            case "graph" -> {
                if (owner().name().equals("node")) {
                    groups.add(owner().id());
                }
            }
            case "hyperedge" ->
                throw new BadInputException("The graph has a hyperedge. Replace it by a junction with plain edges.");
            case "data", "default" -> {
                valueDepth = depth();
                valueKey = attribute(attributes, "key");
                text.setLength(0);
                drawn = false;
                labelled = false;
                placed = false;
                return;
            }
            default -> {}
        }
        open.push(new Element(kind, id));
    }

    @Override
    protected void text(char[] characters, int start, int length) {
        if (valueDepth > 0) {
            text.append(characters, start, length);
        }
    }

    @Override
    protected void close(String name) {
        if (valueDepth == 0) {
            String closed = open.pop().name();
            if (closed.equals("key") || closed.equals("node") || closed.equals("edge")) {
                plain.append("</").append(closed).append('>');
            }
        } else if (depth() == valueDepth) {
            valueDepth = 0;
            if (!drawn) {
                closeValue(name);
            }
        } else if (isLabel(name) && !labelled && !text.toString().isBlank()) {
            labelled = true;
            closeLabel(text.toString().strip());
        }
    }

    /** Passes on a key of nodes or edges, and returns the kind of element that it is. */
    private String openKey(String id, Attributes attributes) {
        String name = Objects.requireNonNullElse(attributes.getValue("attr.name"), id);
        String target = Objects.requireNonNullElse(attributes.getValue("for"), "all");
        keyNames.put(id, name);
        if (depth() != 2 || !Set.of("node", "edge", "all").contains(target)) {
            return GRAPH_KEY;
        }
        ImportBudget.require(++keys, ImportBudget.MAX_COLUMNS, "attribute names");
        tag("key", "id", id, "attr.name", name, "for", target);
        return "key";
    }

    private void openNode(String id) {
        if (id.isBlank() || !ids.add(id)) {
            throw new BadInputException((id.isBlank() ? "A node has no id" : "Two nodes have the id " + Words.quote(id))
                    + ". Give each node an id of its own.");
        }
        tables.node(id);
        tag("node", "id", id);
    }

    private void openDrawing(String name, Attributes attributes) {
        drawn = true;
        if (isLabel(name)) {
            text.setLength(0);
        } else if (name.equals("Geometry") && !placed && owner().name().equals("node")) {
            placed = true;
            tables.drawnAt(
                    owner().id(),
                    coordinate(attributes, "x") + coordinate(attributes, "width") / 2,
                    coordinate(attributes, "y") + coordinate(attributes, "height") / 2);
        }
    }

    private void closeLabel(String label) {
        String shown = label.regionMatches(true, 0, "<html>", 0, 6) ? Texts.fromHtml(label) : label;
        if (owner().name().equals("node")) {
            tables.drawnLabel(owner().id(), shown);
        } else if (owner().name().equals("edge")) {
            data(DRAWN_LABEL, shown);
        }
    }

    private void closeValue(String name) {
        String value = text.toString();
        String within = owner().name();
        if (name.equals("default") && within.equals("key")) {
            escape(plain.append("<default>"), value).append("</default>");
        } else if (name.equals("data") && (within.equals("node") || within.equals("edge"))) {
            data(valueKey, value);
        } else if (name.equals("default") && within.equals(GRAPH_KEY)) {
            tables.fact(keyNames.getOrDefault(owner().id(), ""), value);
        } else if (name.equals("data") && open.size() <= 2) {
            tables.fact(keyNames.getOrDefault(valueKey, valueKey), value);
        }
    }

    private void data(String key, String value) {
        budget.spend(1);
        escape(tag("data", "key", key), value).append("</data>");
    }

    private Element owner() {
        return open.isEmpty() ? new Element("", "") : open.element();
    }

    private static boolean isLabel(String name) {
        return name.equals("NodeLabel") || name.equals("EdgeLabel");
    }

    private StringBuilder tag(String name, String... namesAndValues) {
        plain.append('<').append(name);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            escape(plain.append(' ').append(namesAndValues[i]).append("=\""), namesAndValues[i + 1])
                    .append('"');
        }
        return plain.append('>');
    }

    private static StringBuilder escape(StringBuilder out, String value) {
        value.codePoints().limit(LONGEST_VALUE).forEach(c -> {
            if (c < ' ' || c == '<' || c == '>' || c == '&' || c == '"') {
                out.append("&#").append(c).append(';');
            } else {
                out.appendCodePoint(c);
            }
        });
        return out;
    }
}
