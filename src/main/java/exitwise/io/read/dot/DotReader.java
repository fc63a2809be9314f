package exitwise.io.read.dot;

import exitwise.io.read.graphml.GraphMlReader;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Source;
import exitwise.text.parse.Numeral;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;
import org.jspecify.annotations.Nullable;

/** Reads Graphviz's DOT through JGraphT. */
public final class DotReader {
    private static final Pattern RECORD_MARKUP = Pattern.compile("<[^<>]*+>|[|{}]");
    private static final Pattern POSITION = Pattern.compile("\\s*([^,]{1,30}),([^,!]{1,30})(,.*|!\\s*)?");

    private DotReader() {}

    public static Source read(String dot, ImportBudget budget, List<Note> notes) {
        GraphTables tables = new GraphTables(budget, notes);
        var importer = new DOTEventDrivenImporter();
        importer.addVertexConsumer(id -> tables.node(DotRewriter.original(id)));
        importer.addVertexAttributeConsumer((owner, value) -> {
            if (DotRewriter.original(owner.getFirst()).equals(owner.getFirst())) {
                nodeAttribute(tables, owner.getFirst(), owner.getSecond(), text(value));
            }
        });
        importer.addEdgeConsumer(corridor ->
                tables.edge(DotRewriter.original(corridor.getFirst()), DotRewriter.original(corridor.getSecond())));
        importer.addEdgeAttributeConsumer((owner, value) -> tables.edgeAttribute(owner.getSecond(), text(value)));
        importer.addGraphAttributeConsumer((name, value) -> tables.fact(name, text(value)));
        try {
            importer.importInput(new StringReader(DotRewriter.rewrite(dot)));
        } catch (ImportException e) {
            throw GraphMlReader.refusal("DOT", e);
        }
        return tables.source(Set.of());
    }

    /** A value is missing where the parser is about to report a syntax error. */
    private static String text(@Nullable Attribute value) {
        return value == null ? "" : value.getValue();
    }

    private static void nodeAttribute(GraphTables tables, String id, String name, String value) {
        Matcher position = POSITION.matcher(value);
        if (name.equals(GraphTables.LABEL)) {
            String shown = value.indexOf('|') < 0
                    ? value
                    : RECORD_MARKUP.matcher(value).replaceAll("\n");
            int own = shown.indexOf(DotRewriter.OWN_NAME);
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
}
