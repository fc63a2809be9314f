package exitwise.io.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import exitwise.io.Precision;
import exitwise.io.read.draft.NetworkAttributes;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Room;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.ExportException;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLExporter.AttributeCategory;

/** Writes GraphML through JGraphT. It writes no data for the graph itself, so the settings are their keys' defaults. */
final class GraphMlWriter {
    private static final List<String> NUMBERS = List.of("min", "max", "x", "y", "length");

    private GraphMlWriter() {}

    static void write(Building building, OutputStream out) throws IOException {
        Attributes.requireWritable(building);
        Graph<String, Integer> graph = new Pseudograph<>(null, null, false);
        building.rooms().forEach(room -> graph.addVertex(room.id()));
        for (int e = 0; e < building.corridors().size(); e++) {
            graph.addEdge(
                    building.corridors().get(e).from(),
                    building.corridors().get(e).to(),
                    e);
        }
        GraphMLExporter<String, Integer> exporter = new GraphMLExporter<>(id -> id);
        NetworkAttributes.of(building).forEach((name, text) -> {
            if (!text.isEmpty()) {
                exporter.registerAttribute(name, AttributeCategory.GRAPH, AttributeType.STRING, text);
            }
        });
        for (String name : List.of("label", "min", "max", "exit", "x", "y")) {
            exporter.registerAttribute(name, AttributeCategory.NODE, typeOf(name));
        }
        for (String name : List.of("length", NetworkAttributes.FOLLOWS_DRAWING)) {
            exporter.registerAttribute(name, AttributeCategory.EDGE, typeOf(name));
        }
        exporter.setVertexAttributeProvider(id -> attributes(building.room(id)));
        exporter.setEdgeAttributeProvider(e -> attributes(building.corridors().get(e)));
        Writer writer = new OutputStreamWriter(out, UTF_8);
        try {
            exporter.exportGraph(graph, writer);
        } catch (ExportException e) {
            throw new IOException(e.getMessage(), e);
        }
        writer.flush();
    }

    private static Map<String, Attribute> attributes(Room room) {
        Map<String, String> texts = Attributes.of(room);
        if (!room.label().isEmpty()) {
            texts.put("label", room.label());
        }
        return typed(texts);
    }

    private static Map<String, Attribute> attributes(Corridor corridor) {
        String length = Precision.FULL.format(corridor.length());
        return typed(
                corridor.followsDrawing()
                        ? Map.of("length", length, NetworkAttributes.FOLLOWS_DRAWING, "true")
                        : Map.of("length", length));
    }

    private static Map<String, Attribute> typed(Map<String, String> texts) {
        Map<String, Attribute> typed = new HashMap<>();
        texts.forEach((name, text) -> typed.put(name, new DefaultAttribute<>(text, typeOf(name))));
        return typed;
    }

    private static AttributeType typeOf(String name) {
        if (NUMBERS.contains(name)) {
            return AttributeType.DOUBLE;
        }
        return name.equals(NetworkAttributes.FOLLOWS_DRAWING) ? AttributeType.BOOLEAN : AttributeType.STRING;
    }
}
