package exitwise.io;

import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.FloorPlan;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Settings;
import exitwise.model.Vertex;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The network file. What is written reads back equal, unfinished drawings included. */
public final class NetworkJson {
    private NetworkJson() {}

    /** Reads a network file, or the network in a plan file, and drops any warnings. It leaves the stream open. */
    public static Network read(InputStream in) throws IOException {
        Consumer<String> unheard = warning -> {};
        String json = TextDecoder.decode(InputBytes.of(in), unheard);
        return PlanJson.isPlan(json) ? PlanJson.read(json, null, unheard).network() : read(json, null, unheard);
    }

    /** Reads a network, which must state its capacity unless one is given here. */
    public static Network read(String json, @Nullable Double capacityIfAbsent, Consumer<String> warnings) {
        return JsonInput.read(json, warnings, in -> {
            Network network = new NetworkJsonReader(in).read(capacityIfAbsent);
            in.requireEnd();
            return network;
        });
    }

    /** Saves the network. If that fails, the old file stays whole. */
    public static void save(Network network, Path file) throws IOException {
        AtomicFile.write(file, out -> write(network, out));
    }

    public static void write(Network network, OutputStream out) throws IOException {
        write(network, new JsonOutput(out, false, Precision.FULL));
    }

    static void write(Network network, JsonOutput out) throws IOException {
        out.openSpread('{');
        JsonHeader.write(out, JsonHeader.NETWORK);
        textIfAny("name", network.name(), out);
        textIfAny("description", network.description(), out);
        write(network.settings(), out);
        if (network.scale() != 1) {
            out.key("scale").number(network.scale());
        }
        out.key("vertices").openSpread('[');
        for (Vertex vertex : network.vertices()) {
            write(vertex, out);
        }
        out.close(']');
        out.key("edges").openSpread('[');
        for (Edge edge : network.edges()) {
            write(edge, out);
        }
        out.close(']');
        FloorPlan floorPlan = network.floorPlan();
        if (floorPlan != null) {
            write(floorPlan, out.key("floorPlan"));
        }
        out.close('}');
    }

    private static void write(Settings settings, JsonOutput out) throws IOException {
        out.key("capacity").number(settings.capacity());
        if (settings.speed() != null) {
            out.key("speed").number(settings.speed());
        }
        out.key("k").literal(Integer.toString(settings.k()));
        out.key("sinks").word(settings.sinks());
        out.key("cost").word(settings.cost());
        out.key("emptyRooms").word(settings.emptyRooms());
    }

    private static void write(Vertex vertex, JsonOutput out) throws IOException {
        out.open('{');
        out.key("id").text(vertex.id());
        textIfAny("label", vertex.label(), out);
        out.key("min").number(vertex.min());
        out.key("max").number(vertex.max());
        if (vertex.exit() != ExitRule.ALLOWED) {
            out.key("exit").word(vertex.exit());
        }
        Point position = vertex.position();
        if (position != null) {
            out.key("x").number(position.x());
            out.key("y").number(position.y());
        }
        out.close('}');
    }

    private static void write(Edge edge, JsonOutput out) throws IOException {
        out.open('{');
        out.key("from").text(edge.from());
        out.key("to").text(edge.to());
        out.key("length").number(edge.length());
        if (edge.followsDrawing()) {
            out.key("followsDrawing").literal("true");
        }
        out.close('}');
    }

    private static void write(FloorPlan floorPlan, JsonOutput out) throws IOException {
        out.open('{');
        out.key("x").number(floorPlan.x());
        out.key("y").number(floorPlan.y());
        out.key("width").number(floorPlan.width());
        out.key("height").number(floorPlan.height());
        out.key("opacity").number(floorPlan.opacity());
        out.key("image").text(floorPlan.image());
        out.close('}');
    }

    private static void textIfAny(String key, String text, JsonOutput out) throws IOException {
        if (!text.isEmpty()) {
            out.key(key).text(text);
        }
    }
}
