package exitwise.io.read.graphml;

import exitwise.io.Words;
import exitwise.io.read.source.GraphTables;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Source;
import exitwise.model.BadInputException;
import java.io.StringReader;
import java.util.List;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/** Reads GraphML, as yEd, Gephi and networkx write it, through JGraphT. */
public final class GraphMlReader {
    private GraphMlReader() {}

    public static Source read(String xml, ImportBudget budget, List<Note> notes) {
        GraphTables tables = new GraphTables(budget, notes);
        GraphMlFilter filter = new GraphMlFilter(tables);
        filter.parse(xml);
        var importer = new GraphMLEventDrivenImporter();
        importer.setSchemaValidation(false);
        importer.addVertexAttributeConsumer(
                (owner, value) -> tables.nodeAttribute(owner.getFirst(), owner.getSecond(), value.getValue()));
        importer.addEdgeConsumer(corridor -> tables.edge(corridor.getFirst(), corridor.getSecond()));
        importer.addEdgeAttributeConsumer((owner, value) -> tables.edgeAttribute(owner.getSecond(), value.getValue()));
        try {
            importer.importInput(new StringReader(filter.plainGraphMl()));
        } catch (ImportException e) {
            throw refusal("GraphML", e);
        }
        return tables.source(filter.groups());
    }

    /** Words a failure of one of JGraphT's importers, which wrap the cause, even one of ours. */
    public static BadInputException refusal(String format, ImportException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof BadInputException)) {
            cause = cause.getCause();
        }
        if (cause instanceof BadInputException ours) {
            return ours;
        }
        String reason = Words.printable(String.valueOf(cause.getMessage()))
                // The column is that of the rewritten text.
                .replaceFirst("^(line \\d+):\\d+", "at $1,");
        return new BadInputException(
                "The " + format + " cannot be read: " + reason.substring(0, Math.min(reason.length(), 200))
                        + ". Correct it, or export it again.",
                failure);
    }
}
