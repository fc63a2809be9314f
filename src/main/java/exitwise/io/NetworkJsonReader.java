package exitwise.io;

import exitwise.model.BadInputException;
import exitwise.model.Cost;
import exitwise.model.Edge;
import exitwise.model.EmptyRooms;
import exitwise.model.ExitRule;
import exitwise.model.FloorPlan;
import exitwise.model.Limits;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Settings;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one network object, alone in its file or inside a plan. */
final class NetworkJsonReader {
    private static final List<String> NETWORK_KEYS = List.of(
            "format",
            "version",
            "name",
            "description",
            "capacity",
            "speed",
            "k",
            "sinks",
            "cost",
            "emptyRooms",
            "scale",
            "vertices",
            "edges",
            "floorPlan",
            "$schema");
    private static final List<String> VERTEX_KEYS = List.of("id", "label", "min", "max", "exit", "x", "y");
    private static final List<String> EDGE_KEYS = List.of("from", "to", "length", "followsDrawing");
    private static final List<String> FLOOR_PLAN_KEYS = List.of("x", "y", "width", "height", "opacity", "image");

    private final JsonInput in;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Integer> vertexLines = new ArrayList<>();
    private final List<Integer> edgeLines = new ArrayList<>();
    private Settings settings = Settings.of(1);
    private String name = "";
    private String description = "";
    private double scale = 1;
    private @Nullable FloorPlan floorPlan;

    NetworkJsonReader(JsonInput in) {
        this.in = in;
    }

    Network read(@Nullable Double capacityIfAbsent) throws IOException {
        JsonInput.Members members = in.object("the network", NETWORK_KEYS);
        for (String key = members.next(); key != null; key = members.next()) {
            member(key);
        }
        if (!members.has("capacity")) {
            if (capacityIfAbsent == null) {
                throw members.error("The network has no \"capacity\". Add the people per second that can enter"
                        + " an edge, such as \"capacity\": 0.91 for a door 1 m wide.");
            }
            settings = settings.withCapacity(capacityIfAbsent);
        }
        try {
            return Network.of(settings, vertices, edges)
                    .withName(name)
                    .withDescription(description)
                    .withScale(scale)
                    .withFloorPlan(floorPlan);
        } catch (BadInputException e) {
            throw members.errorAt(lineOfBadId(), e.getMessage());
        }
    }

    /** Finds the first repeated id or, failing that, the first unknown one, as {@link Network#of} does. */
    private int lineOfBadId() {
        Set<String> ids = new HashSet<>();
        for (int v = 0; v < vertices.size(); v++) {
            if (!ids.add(vertices.get(v).id())) {
                return vertexLines.get(v);
            }
        }
        for (int e = 0; e < edges.size(); e++) {
            if (!ids.contains(edges.get(e).from()) || !ids.contains(edges.get(e).to())) {
                return edgeLines.get(e);
            }
        }
        return in.line();
    }

    private void member(String key) throws IOException {
        switch (key) {
            case "format" -> JsonHeader.checkFormat(in, JsonHeader.NETWORK);
            case "version" -> JsonHeader.checkVersion(in);
            case "name" -> name = in.text();
            case "description" -> description = in.text();
            case "capacity" -> settings = settings.withCapacity(positive());
            case "speed" -> settings = settings.withSpeed(positive());
            case "k" -> settings = settings.withK(in.count());
            case "sinks" -> settings = settings.withSinks(in.word(SinkMode.class));
            case "cost" -> settings = settings.withCost(in.word(Cost.class));
            case "emptyRooms" -> settings = settings.withEmptyRooms(in.word(EmptyRooms.class));
            case "scale" -> scale = positive();
            case "vertices" -> {
                in.startArray();
                while (in.nextItem()) {
                    requireRoom(vertices, Limits.MAX_VERTICES, key);
                    vertexLines.add(in.line());
                    vertices.add(vertex());
                }
            }
            case "edges" -> {
                in.startArray();
                while (in.nextItem()) {
                    requireRoom(edges, Limits.MAX_EDGES, key);
                    edgeLines.add(in.line());
                    edges.add(edge());
                }
            }
            case "floorPlan" -> floorPlan = floorPlan();
            default -> in.skip();
        }
    }

    private Vertex vertex() throws IOException {
        JsonInput.Members members = in.object("a vertex", VERTEX_KEYS);
        String id = "";
        String label = "";
        double min = 0;
        double max = 0;
        double x = 0;
        double y = 0;
        ExitRule exit = ExitRule.ALLOWED;
        for (String key = members.next(); key != null; key = members.next()) {
            switch (key) {
                case "id" -> id = in.text();
                case "label" -> label = in.text();
                case "min" -> min = in.number();
                case "max" -> max = in.number();
                case "x" -> x = in.number();
                case "y" -> y = in.number();
                default -> exit = in.word(ExitRule.class);
            }
        }
        members.require("id");
        if (members.has("min") && !members.has("max")) {
            throw members.error(Words.quote(id) + " has a \"min\" but no \"max\". Add its \"max\".");
        }
        if (members.has("x") != members.has("y")) {
            throw members.error(Words.quote(id) + " has only one of \"x\" and \"y\". Give both or neither.");
        }
        try {
            return new Vertex(id, label, min, max, exit, members.has("x") ? new Point(x, y) : null);
        } catch (BadInputException e) {
            throw members.error(e.getMessage());
        }
    }

    private Edge edge() throws IOException {
        JsonInput.Members members = in.object("an edge", EDGE_KEYS);
        String from = "";
        String to = "";
        double length = 0;
        boolean followsDrawing = false;
        for (String key = members.next(); key != null; key = members.next()) {
            switch (key) {
                case "from" -> from = in.text();
                case "to" -> to = in.text();
                case "length" -> length = in.number();
                default -> followsDrawing = in.flag();
            }
        }
        members.require("from", "to");
        if (!members.has("length")) {
            throw members.error("The edge from " + Words.quote(from) + " to " + Words.quote(to)
                    + " has no \"length\". Add one, or 0 for a doorway.");
        }
        try {
            return new Edge(from, to, length, followsDrawing);
        } catch (BadInputException e) {
            throw members.error(e.getMessage());
        }
    }

    private FloorPlan floorPlan() throws IOException {
        JsonInput.Members members = in.object("the floor plan", FLOOR_PLAN_KEYS);
        String image = "";
        double x = 0;
        double y = 0;
        double width = 0;
        double height = 0;
        double opacity = 1;
        for (String key = members.next(); key != null; key = members.next()) {
            switch (key) {
                case "x" -> x = in.number();
                case "y" -> y = in.number();
                case "width" -> width = in.number();
                case "height" -> height = in.number();
                case "opacity" -> opacity = in.number();
                default -> image = in.text();
            }
        }
        members.require("image", "width", "height");
        try {
            FloorPlan picture = new FloorPlan(image, x, y, width, height, opacity);
            if (picture.imageBytes().length > 0) {
                return picture;
            }
        } catch (BadInputException e) {
            throw members.error(e.getMessage());
        } catch (IllegalArgumentException e) {
            throw members.error(
                    "The floor plan's \"image\" is not Base64. Remove \"floorPlan\" and add the picture again.");
        }
        throw members.error("The floor plan's \"image\" is empty. Remove \"floorPlan\" and add the picture again.");
    }

    private double positive() throws IOException {
        double number = in.number();
        if (number <= 0) {
            throw in.expected("a number above 0");
        }
        return number;
    }

    private void requireRoom(List<?> items, int limit, String what) {
        if (items.size() == limit) {
            throw in.error(
                    "The network is past the limit of " + limit + " " + what + ". Split it into smaller networks.");
        }
    }
}
