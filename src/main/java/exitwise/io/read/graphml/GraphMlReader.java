package exitwise.io.read.graphml;

import exitwise.io.Words;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.SafeXml;
import exitwise.io.read.source.Source;
import exitwise.io.read.source.Texts;
import exitwise.model.BadInputException;
import exitwise.model.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.xml.sax.Attributes;

/** Reads GraphML, as yEd, yFiles, Gephi and networkx write it. */
public final class GraphMlReader extends SafeXml {
    private static final Set<String> LABELS = Set.of("NodeLabel", "EdgeLabel", "Label", "Label.Text", "Text");
    /** Gephi has written "Edge Label". */
    private static final Pattern LABEL_KEY = Pattern.compile("(?i)(edge ?)?label");

    private static final Set<String> GEPHI_KEYS = Set.of("r", "g", "b", "size", "x", "y");

    /** Pictures are kept as data too, and nothing that is read from a node or an edge is this long. */
    private static final int LONGEST_VALUE = 50_000;

    private record Key(String name, String domain, String fallback) {}

    /** An open element. A node's or an edge's data is held until it closes, when its defaults are known. */
    private record Element(String name, String id, String target, Map<String, String> data, List<String> labels) {
        Element(String name, String id, String target) {
            this(name, id, target, new LinkedHashMap<>(), new ArrayList<>());
        }
    }

    private final GraphTables tables;
    private final Map<String, Key> keys = new LinkedHashMap<>();
    private final Map<String, List<Key>> defaults = new HashMap<>();
    private final Set<String> groups = new HashSet<>();
    private final Set<String> ids = new HashSet<>();
    private final Deque<Element> open = new ArrayDeque<>(List.of(new Element("", "", "")));
    private final StringBuilder text = new StringBuilder();
    private int valueDepth;
    private String valueKey = "";
    private boolean drawn;
    private boolean placed;
    private boolean labelHidden;

    private GraphMlReader(GraphTables tables) {
        this.tables = tables;
    }

    public static Source read(String xml, ImportBudget budget, List<Note> notes) {
        GraphMlReader reader = new GraphMlReader(new GraphTables(budget, notes));
        reader.parse(xml);
        if (reader.keys.values().stream()
                .map(Key::name)
                .collect(Collectors.toSet())
                .containsAll(GEPHI_KEYS)) {
            reader.tables.fact(GraphTables.Y_UPWARD, "yes");
        }
        return reader.tables.source(reader.groups);
    }

    @Override
    protected void open(String name, Attributes attributes) {
        if (valueDepth > 0) {
            openDrawing(name, attributes);
            return;
        }
        String id = attribute(attributes, name.equals("edge") ? "source" : "id");
        switch (name) {
            case "key" -> {
                ImportBudget.require(keys.size() + 1L, Limits.MAX_VERTICES, "keys");
                keys.put(
                        id,
                        new Key(
                                Objects.requireNonNullElse(attributes.getValue("attr.name"), id),
                                Objects.requireNonNullElse(attributes.getValue("for"), "all"),
                                ""));
            }
            case "node" -> openNode(id);
            case "graph" -> {
                if (open.element().name().equals("node")) {
                    groups.add(open.element().id());
                }
            }
            case "hyperedge" ->
                throw new BadInputException("The graph has a hyperedge. Replace it by a junction with plain edges.");
            case "data", "default" -> {
                valueDepth = depth();
                valueKey = name.equals("data")
                        ? attribute(attributes, "key")
                        : open.element().id();
                text.setLength(0);
                drawn = false;
                placed = false;
                labelHidden = false;
                return;
            }
            default -> {}
        }
        open.push(new Element(name, id, attribute(attributes, "target")));
    }

    @Override
    protected void text(char[] characters, int start, int length) {
        if (valueDepth > 0) {
            text.append(characters, start, Math.min(length, LONGEST_VALUE - text.length()));
        }
    }

    @Override
    protected void close(String name) {
        if (valueDepth == 0) {
            closeElement(open.pop());
        } else if (depth() == valueDepth) {
            valueDepth = 0;
            if (!drawn) {
                closeValue(name.equals("default"), text.toString());
            }
        } else if (LABELS.contains(name)) {
            label(text.toString());
        }
    }

    private void openNode(String id) {
        if (id.isBlank() || !ids.add(id)) {
            throw new BadInputException((id.isBlank() ? "A node has no id" : "Two nodes have the id " + Words.quote(id))
                    + ". Give each node an id of its own.");
        }
        tables.node(id);
    }

    private void openDrawing(String name, Attributes attributes) {
        drawn = true;
        if (LABELS.contains(name)) {
            if (name.equals("EdgeLabel")) {
                labelHidden = attribute(attributes, "visible").equals("false");
            }
            label(attribute(attributes, "Text"));
        } else if ((name.equals("Geometry") || name.equals("RectD"))
                && !placed
                && open.element().name().equals("node")) {
            placed = true;
            tables.drawnAt(open.element().id(), middle(attributes, "X", "Width"), middle(attributes, "Y", "Height"));
        }
    }

    /** The desktop yEd writes these names in lower case. */
    private static double middle(Attributes attributes, String start, String size) {
        return attributes.getValue(start) != null
                ? coordinate(attributes, start) + coordinate(attributes, size) / 2
                : coordinate(attributes, start.toLowerCase(Locale.ROOT))
                        + coordinate(attributes, size.toLowerCase(Locale.ROOT)) / 2;
    }

    private void label(String written) {
        String label = written.strip();
        List<String> labels = open.element().labels();
        if (!label.isEmpty() && !labelHidden && labels.size() < ImportBudget.MAX_COLUMNS) {
            labels.add(label.regionMatches(true, 0, "<html>", 0, 6) ? Texts.fromHtml(label) : label);
        }
        text.setLength(0);
    }

    private void closeValue(boolean isDefault, String value) {
        Key key = keys.getOrDefault(valueKey, new Key(valueKey, "all", ""));
        Element owner = open.element();
        if (isDefault) {
            for (String domain : key.domain().equals("all") ? List.of("node", "edge") : List.of(key.domain())) {
                defaults.computeIfAbsent(domain, none -> new ArrayList<>()).add(new Key(key.name(), domain, value));
            }
            if (key.domain().startsWith("graph")) {
                tables.fact(key.name(), value);
            }
        } else if (owner.name().equals("node") || owner.name().equals("edge")) {
            owner.data().put(key.name(), value);
        } else if (open.size() <= 3) {
            tables.fact(key.name(), value);
        }
    }

    /** networkx gives one name a key for each type, and data under any of them outranks the defaults of all. */
    private void closeElement(Element element) {
        Map<String, String> data = element.data();
        for (Key key : defaults.getOrDefault(element.name(), List.of())) {
            if (element.labels().isEmpty() || !key.name().equalsIgnoreCase(GraphTables.LABEL)) {
                data.putIfAbsent(key.name(), key.fallback());
            }
        }
        if (element.name().equals("node")) {
            if (!element.labels().isEmpty()) {
                tables.drawnLabels(element.id(), element.labels());
            }
            data.forEach((name, value) -> tables.nodeAttribute(element.id(), name, value));
        } else if (element.name().equals("edge")) {
            tables.edge(element.id(), element.target());
            List<String> written = new ArrayList<>();
            data.forEach((name, value) -> {
                if (LABEL_KEY.matcher(name).matches()) {
                    written.add(value);
                } else {
                    tables.edgeAttribute(name, value);
                }
            });
            tables.edgeLabels(element.labels().isEmpty() ? written : element.labels());
        }
    }
}
