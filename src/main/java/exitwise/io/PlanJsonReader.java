package exitwise.io;

import exitwise.model.BadInputException;
import exitwise.model.Limits;
import exitwise.model.Network;
import exitwise.model.Objective;
import exitwise.model.Place;
import exitwise.model.Sink;
import exitwise.model.tree.Routes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a plan's network, sinks and objective, and checks that they fit together. */
final class PlanJsonReader {
    private static final List<String> PLAN_KEYS = List.of(
            "format",
            "version",
            "network",
            "objective",
            "optimal",
            "maxRegret",
            "lowerBound",
            "timeAtMin",
            "timeAtMax",
            "bestTimeAtMin",
            "bestTimeAtMax",
            "sinks",
            "worstCase",
            "notes",
            "stats",
            "$schema");
    private static final List<String> SINK_KEYS = List.of("vertex", "edge", "offset", "block");

    private final JsonInput in;
    private int idCount;

    PlanJsonReader(JsonInput in) {
        this.in = in;
    }

    SavedPlan read(@Nullable Double capacityIfAbsent) throws IOException {
        JsonInput.Members members = in.object("the plan", PLAN_KEYS);
        Network network = null;
        List<Sink> sinks = new ArrayList<>();
        Objective objective = Objective.REGRET;
        for (String key = members.next(); key != null; key = members.next()) {
            switch (key) {
                case "format" -> JsonHeader.checkFormat(in, JsonHeader.PLAN);
                case "version" -> JsonHeader.checkVersion(in);
                case "network" -> network = new NetworkJsonReader(in).read(capacityIfAbsent);
                case "objective" -> objective = in.word(Objective.class);
                case "sinks" -> {
                    in.startArray();
                    while (in.nextItem()) {
                        sinks.add(sink());
                    }
                }
                default -> in.skip();
            }
        }
        in.requireEnd();
        if (network == null || sinks.isEmpty()) {
            throw members.error("The plan has no " + (network == null ? "\"network\"" : "\"sinks\"")
                    + ". Solve its network again and save that plan.");
        }
        try {
            return new SavedPlan(network, new Routes(network, sinks).sinks(), objective);
        } catch (BadInputException e) {
            throw new BadInputException("The plan does not fit its network. " + e.getMessage(), e);
        }
    }

    private Sink sink() throws IOException {
        JsonInput.Members members = in.object("a sink", SINK_KEYS);
        String vertex = "";
        List<String> ends = List.of();
        double offset = 0;
        List<String> block = List.of();
        for (String key = members.next(); key != null; key = members.next()) {
            switch (key) {
                case "vertex" -> vertex = in.text();
                case "edge" -> ends = ids();
                case "offset" -> offset = in.number();
                default -> block = ids();
            }
        }
        members.require("block");
        if (block.isEmpty()) {
            throw members.error("A sink has an empty \"block\". List the vertices that leave by it.");
        }
        if (members.has("vertex") == members.has("edge")) {
            throw members.error(
                    "A sink has no single place. Give either its \"vertex\", or its \"edge\" and \"offset\".");
        }
        if (members.has("vertex")) {
            return new Sink(new Place.OnVertex(vertex), block);
        }
        members.require("offset");
        if (ends.size() != 2) {
            throw members.error("A sink's \"edge\" does not list two ids. List the edge's two ends.");
        }
        return new Sink(new Place.OnEdge(ends.get(0), ends.get(1), offset), block);
    }

    private List<String> ids() throws IOException {
        List<String> ids = new ArrayList<>();
        in.startArray();
        while (in.nextItem()) {
            // A vertex is named in its block, and at most once more as the end of a sink's edge.
            if (++idCount > 2 * Limits.MAX_VERTICES) {
                throw in.error("The sinks name more than the limit of " + Limits.MAX_VERTICES
                        + " vertices. Put each vertex in one block.");
            }
            ids.add(in.text());
        }
        return ids;
    }
}
