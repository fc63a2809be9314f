package exitwise.io.read.gml;

import exitwise.io.Words;
import exitwise.io.read.source.DrawnLabel;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Source;
import exitwise.io.read.source.Texts;
import exitwise.model.BadInputException;
import exitwise.text.parse.Numeral;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the Graph Modelling Language, as yEd, Gephi and networkx write it. */
public final class GmlReader {
    private static final String STRING = "\"(?:[^\"\\\\]++|\\\\(?!\"[ \\t]*+[\\n\\]])[\\s\\S]|\\\\)*+\"";
    private static final Pattern TOKEN =
            Pattern.compile("(?:\\s++|#[^\\n]*+)*+(" + STRING + "|[\\[\\]]|[^\\s\\[\\]\"]++|\")?");
    private static final Pattern KEY = Pattern.compile("[\\p{L}_][^\"\\[\\]]*");

    /** Gephi writes a column's title as its key, spaces and all, on a line with its value. */
    private static final Pattern REST_OF_KEY = Pattern.compile(
            "((?: [\\p{L}(][^\\s\"\\[\\]]*+){1,8}) (?=(?:\"[^\"\\n]*+\"|[-+\\d.E]++|NaN|true|false) *+\\n)");

    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,9}");
    private static final Pattern BARE_POINT = Pattern.compile("^([-+]?\\d++)\\.(?=[eE][-+]?\\d++$)");
    private static final Set<String> STRUCTURE = Set.of("id", "source", "target");

    private final String gml;
    private final Matcher tokens;
    private final GraphTables tables;
    private final List<String> path = new ArrayList<>();
    private final Map<String, String> item = new LinkedHashMap<>();
    private final List<String> labels = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> groups = new HashSet<>();
    private final double[] centre = new double[2];
    private boolean byGephi;
    private int graphs;
    private int at;

    private GmlReader(String gml, GraphTables tables) {
        this.gml = gml;
        this.tables = tables;
        tokens = TOKEN.matcher(gml);
    }

    public static Source read(String gml, ImportBudget budget, List<Note> notes) {
        GmlReader reader = new GmlReader(gml, new GraphTables(budget, notes));
        reader.scan();
        if (reader.path.size() > 1) {
            throw reader.error("The file ends inside " + Words.quote(reader.path.get(1)) + ", so it was cut short");
        }
        if (!reader.path.isEmpty()) {
            notes.add(new Note("The last \"]\" is missing. If the file was cut short, so is the network."));
        }
        if (reader.graphs > 1) {
            notes.add(Note.leftOut("The file holds several graphs, and all but the first are left out."));
        }
        return reader.tables.source(reader.groups);
    }

    private void scan() {
        for (String token = next(); !token.isEmpty(); token = next()) {
            if (token.equals("]") && !path.isEmpty()) {
                close();
                continue;
            }
            String key = token + restOfKey(token);
            String value = next();
            if (!KEY.matcher(key).matches() || value.isEmpty() || value.equals("]") || value.equals("\"")) {
                throw error("There should be a key and a value at " + Words.quote(key));
            }
            if (value.equals("[")) {
                open(key);
            } else {
                pair(
                        key,
                        value.startsWith("\"")
                                ? unquoted(value)
                                : BARE_POINT.matcher(value).replaceFirst("$1"));
            }
        }
    }

    private String next() {
        if (!tokens.region(at, gml.length()).lookingAt() || tokens.group(1) == null) {
            return "";
        }
        at = tokens.end();
        return tokens.group(1);
    }

    private String restOfKey(String start) {
        Matcher rest = REST_OF_KEY.matcher(gml).region(at, gml.length());
        if (STRUCTURE.contains(start)
                || start.equals(GraphTables.LABEL)
                || !rest.lookingAt()
                || rest.group(1).startsWith(" NAN ")) {
            return "";
        }
        at = rest.end();
        return rest.group(1);
    }

    private void open(String key) {
        path.add(key);
        ImportBudget.requireShallow(path.size());
        if (path.size() == 1 && key.equals("graph")) {
            graphs++;
        } else if (path.size() == 2) {
            item.clear();
            labels.clear();
            Arrays.fill(centre, Double.NaN);
        }
    }

    /** Nothing else is taken from "graphics", whose width is that of a line. */
    private void pair(String key, String value) {
        if (path.size() < 2) {
            byGephi |= key.equalsIgnoreCase("creator") && value.contains("Gephi");
            if (path.size() == 1 && graphs == 1) {
                tables.fact(key, value);
            }
        } else if (path.size() == 2
                ? key.equals(GraphTables.LABEL)
                : path.get(2).equals("LabelGraphics") && key.equals("text")) {
            // Graphviz leaves its own escapes in the GML that it writes.
            String lines = value.replace("\\n", "\n");
            labels.add(value.equals("\\N") ? "" : DrawnLabel.of(lines).hasPeople() ? lines : value);
        } else if (path.size() == 2) {
            item.put(byGephi && key.equals("value") && path.get(1).equals("edge") ? "weight" : key, value);
        } else if (path.size() == 3 && path.get(2).equals("graphics") && key.matches("[xy]")) {
            Numeral numeral = Numeral.of(value);
            centre[key.equals("x") ? 0 : 1] = numeral == null ? Double.NaN : numeral.withPoint();
        }
        ImportBudget.require(
                (long) item.size() + labels.size(), ImportBudget.MAX_COLUMNS, "attributes on one node or edge");
    }

    private void close() {
        if (path.size() == 2 && path.get(0).equals("graph") && graphs == 1) {
            if (path.get(1).equals("node")) {
                closeNode(takeId("id"));
            } else if (path.get(1).equals("edge")) {
                tables.edge(takeId("source"), takeId("target"));
                tables.edgeLabels(labels);
                item.forEach(tables::edgeAttribute);
            }
        }
        path.remove(path.size() - 1);
    }

    private void closeNode(String id) {
        if (!ids.add(id)) {
            throw error("Two nodes have the id " + Words.quote(id));
        }
        tables.node(id);
        tables.drawnAt(id, centre[0], byGephi ? -centre[1] : centre[1]);
        if (!labels.isEmpty()) {
            tables.drawnLabels(id, labels);
        }
        if ("1".equals(item.remove("isGroup"))) {
            groups.add(id);
        }
        item.forEach((name, value) -> tables.nodeAttribute(id, name, value));
    }

    private String takeId(String key) {
        String id = Objects.toString(item.remove(key), "").strip();
        if (id.isEmpty()) {
            throw error("The " + path.get(1) + "'s " + key + " is missing");
        }
        return WHOLE.matcher(id).matches() ? Integer.valueOf(id).toString() : id;
    }

    private static String unquoted(String string) {
        return Texts.withoutEntities(string.substring(1, string.length() - 1).replace("\\\"", "\""));
    }

    private BadInputException error(String problem) {
        long line = gml.chars().limit(at).filter(c -> c == '\n').count() + 1;
        return new BadInputException("Line " + line + ": " + problem + ". Correct it.");
    }
}
