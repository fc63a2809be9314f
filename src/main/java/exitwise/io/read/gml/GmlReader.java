package exitwise.io.read.gml;

import exitwise.io.Words;
import exitwise.io.read.draft.Cells;
import exitwise.io.read.graphml.GraphMlReader;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Source;
import exitwise.io.read.source.Texts;
import exitwise.model.BadInputException;
import exitwise.text.parse.Numeral;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;

/**
 * Reads the Graph Modelling Language through JGraphT. That importer skips a malformed edge in silence, knows no
 * exponents, runs nested lists into one string and holds its whole input as a tree. So the nodes and edges are checked
 * and flattened here, and reach it in batches.
 */
public final class GmlReader {
    private static final int BATCH = 100_000;
    private static final Pattern TOKEN = Pattern.compile(
            "(?:\\s++|#[^\\n]*+)*+(\"(?:[^\"\\\\]++|\\\\(?!\"[ \\t]*+\\n)[\\s\\S]|\\\\)*+\"|[\\[\\]]|[^\\s\\[\\]\"]++|\")?");
    private static final Pattern KEY = Pattern.compile("[a-zA-Z_]\\w*");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,9}");
    private static final Set<String> STRUCTURE = Set.of("id", "source", "target");
    /** Keeps JGraphT from treating an attribute, such as "weight", in a way of its own. */
    private static final String PREFIX = "a_";

    private final String gml;
    private final Matcher tokens;
    private final GraphTables tables;
    private final GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
    private final StringBuilder batch = new StringBuilder();
    private final List<String> path = new ArrayList<>();
    private final Map<String, String> structure = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> groups = new HashSet<>();
    private final double[] centre = new double[2];
    private int at;
    private int pairs;

    private GmlReader(String gml, GraphTables tables) {
        this.gml = gml;
        this.tables = tables;
        tokens = TOKEN.matcher(gml);
        importer.addVertexConsumer(id -> tables.node(id.toString()));
        importer.addVertexAttributeConsumer((owner, value) -> nodeAttribute(
                owner.getFirst().toString(), owner.getSecond().substring(PREFIX.length()), value.getValue()));
        importer.addEdgeConsumer(corridor ->
                tables.edge(corridor.getFirst().toString(), corridor.getSecond().toString()));
        importer.addEdgeAttributeConsumer(
                (owner, value) -> tables.edgeAttribute(owner.getSecond().substring(PREFIX.length()), value.getValue()));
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
        reader.flush();
        return reader.tables.source(reader.groups);
    }

    private void scan() {
        for (String key = next(); !key.isEmpty(); key = next()) {
            if (key.equals("]") && !path.isEmpty()) {
                close();
                continue;
            }
            String value = next();
            if (!KEY.matcher(key).matches() || value.isEmpty() || value.equals("]") || value.equals("\"")) {
                throw error("There should be a key and a value at " + Words.quote(key));
            }
            if (value.equals("[")) {
                open(key);
            } else {
                pair(key, value.startsWith("\"") ? unquoted(value) : value);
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

    private void open(String key) {
        path.add(key);
        ImportBudget.requireShallow(path.size());
        if (path.size() == 2 && inItem()) {
            structure.clear();
            pairs = 0;
            centre[0] = Double.NaN;
            centre[1] = Double.NaN;
            batch.append(key).append(" [");
        }
    }

    private void pair(String key, String value) {
        if (path.size() == 1) {
            tables.fact(key, value);
        } else if (path.size() == 2 && inItem() && STRUCTURE.contains(key)) {
            structure.put(key, value.strip());
        } else if (path.size() == 2 && inItem()) {
            attribute(key, value);
        } else if (path.size() == 3 && inItem() && path.get(2).equals("LabelGraphics") && key.equals("text")) {
            attribute(GraphTables.LABEL, value);
        } else if (path.size() == 3 && inItem() && path.get(2).equals("graphics") && key.matches("[xy]")) {
            Numeral numeral = Numeral.of(value);
            centre[key.equals("x") ? 0 : 1] = numeral == null ? Double.NaN : numeral.withPoint();
        }
    }

    private void attribute(String key, String value) {
        ImportBudget.require(++pairs, ImportBudget.MAX_COLUMNS, "attributes on one node or edge");
        ImportBudget.requireShort(value);
        batch.append(' ').append(PREFIX).append(key).append(" \"");
        batch.append(value.replace("\\", "\\u005C").replace("\"", "\\u0022")).append('"');
    }

    private void close() {
        if (path.size() == 2 && inItem()) {
            boolean node = path.get(1).equals("node");
            for (String key : node ? List.of("id") : List.of("source", "target")) {
                batch.append(' ').append(key).append(' ').append(whole(key));
            }
            batch.append(" ]\n");
            if (node) {
                closeNode(whole("id"));
            }
            if (batch.length() > BATCH) {
                flush();
            }
        }
        path.remove(path.size() - 1);
    }

    private void closeNode(String id) {
        if (!ids.add(id)) {
            throw error("Two nodes have the id " + id);
        }
        tables.node(id);
        tables.drawnAt(id, centre[0], centre[1]);
    }

    private String whole(String key) {
        String value = structure.getOrDefault(key, "");
        if (!WHOLE.matcher(value).matches()) {
            throw error("The " + path.get(1) + "'s " + key + " is " + (value.isEmpty() ? "missing" : Words.quote(value))
                    + ", and should be a whole number");
        }
        return Integer.valueOf(value).toString();
    }

    private boolean inItem() {
        return path.get(0).equals("graph")
                && (path.get(1).equals("node") || path.get(1).equals("edge"));
    }

    private void flush() {
        try {
            importer.importInput(new StringReader("graph [\n" + batch + "]"));
        } catch (ImportException e) {
            throw GraphMlReader.refusal("GML", e);
        }
        batch.setLength(0);
    }

    private void nodeAttribute(String id, String name, String value) {
        if (name.equals(GraphTables.LABEL)) {
            tables.drawnLabel(id, value);
        } else if (name.equals("isGroup") && Cells.isYes(value)) {
            groups.add(id);
        } else {
            tables.nodeAttribute(id, name, value);
        }
    }

    private static String unquoted(String string) {
        return Texts.withoutEntities(string.substring(1, string.length() - 1).replace("\\\"", "\""));
    }

    private BadInputException error(String problem) {
        long line = gml.chars().limit(at).filter(c -> c == '\n').count() + 1;
        return new BadInputException("Line " + line + ": " + problem + ". Correct the GML, or export it again.");
    }
}
