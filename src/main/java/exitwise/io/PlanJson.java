package exitwise.io;

import exitwise.model.Network;
import exitwise.model.Outcome;
import exitwise.model.Place;
import exitwise.model.Plan;
import exitwise.model.Sink;
import exitwise.model.tree.Adjacency;
import exitwise.text.PlanText;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The plan file, in which every number has nine decimals at most. */
public final class PlanJson {
    private final Plan plan;
    private final Network network;
    private final Adjacency adjacency;
    private final JsonOutput out;

    private PlanJson(Plan plan, OutputStream out, boolean oneLine) {
        this.plan = plan;
        this.network = plan.network();
        this.adjacency = new Adjacency(network);
        this.out = new JsonOutput(out, oneLine, Precision.NINE_DECIMALS);
    }

    /** Tells a plan from a network, and refuses a file of a newer version. */
    public static boolean isPlan(String json) {
        return JsonInput.read(json, warning -> {}, JsonHeader::formatOf).equalsIgnoreCase(JsonHeader.PLAN);
    }

    /**
     * Reads a plan, and refuses one whose sinks or blocks do not fit its network. That must state its capacity unless
     * one is given here.
     */
    public static SavedPlan read(String json, @Nullable Double capacityIfAbsent, Consumer<String> warnings) {
        return JsonInput.read(json, warnings, in -> new PlanJsonReader(in).read(capacityIfAbsent));
    }

    /** Saves the plan. If that fails, the old file stays whole. */
    public static void save(Plan plan, Path file) throws IOException {
        AtomicFile.write(file, out -> write(plan, out));
    }

    public static void write(Plan plan, OutputStream out) throws IOException {
        write(plan, null, out);
    }

    /** Writes the plan, with the time that solving took if that is given. */
    public static void write(Plan plan, @Nullable Duration solvingTime, OutputStream out) throws IOException {
        new PlanJson(plan, out, false).writePlan(solvingTime);
    }

    /** Writes the same on a single line. */
    public static void writeLine(Plan plan, @Nullable Duration solvingTime, OutputStream out) throws IOException {
        new PlanJson(plan, out, true).writePlan(solvingTime);
    }

    private void writePlan(@Nullable Duration solvingTime) throws IOException {
        out.openSpread('{');
        JsonHeader.write(out, JsonHeader.PLAN);
        NetworkJson.write(network, out.key("network"));
        out.key("objective").word(plan.objective());
        out.key("optimal").literal(Boolean.toString(plan.optimal()));
        out.key("maxRegret").number(plan.maxRegret());
        out.key("lowerBound").number(plan.lowerBound());
        out.key("timeAtMin").number(plan.timeAtMin());
        out.key("timeAtMax").number(plan.timeAtMax());
        out.key("bestTimeAtMin").number(plan.bestTimeAtMin());
        out.key("bestTimeAtMax").number(plan.bestTimeAtMax());
        writeSinks("sinks", plan.sinks());
        Outcome worstCase = plan.worstCase();
        if (worstCase == null) {
            out.key("worstCase").literal("null");
        } else {
            writeWorstCase(worstCase);
        }
        List<String> notes = PlanText.emptyRoomsNote(network).stream().toList();
        if (!notes.isEmpty()) {
            out.key("notes").texts(notes);
        }
        if (solvingTime != null) {
            out.key("stats").open('{');
            out.key("seconds").number(solvingTime.toNanos() / 1e9);
            out.close('}');
        }
        out.close('}');
    }

    private void writeWorstCase(Outcome worstCase) throws IOException {
        out.key("worstCase").openSpread('{');
        out.key("weights").open('{');
        for (int v = 0; v < network.vertices().size(); v++) {
            out.key(network.vertices().get(v).id()).number(worstCase.scenario().weight(v));
        }
        out.close('}');
        out.key("time").number(worstCase.time());
        out.key("bestTime").number(worstCase.bestTime());
        writeSinks("bestSinks", worstCase.bestSinks());
        out.close('}');
    }

    private void writeSinks(String key, List<Sink> sinks) throws IOException {
        out.key(key).openSpread('[');
        for (Sink sink : sinks) {
            out.open('{');
            if (sink.place() instanceof Place.OnVertex on) {
                out.key("vertex").text(on.id());
            } else if (sink.place() instanceof Place.OnEdge on) {
                out.key("edge").texts(List.of(on.from(), on.to()));
                out.key("offset").literal(offset(on));
            }
            out.key("block").texts(sink.block());
            out.close('}');
        }
        out.close(']');
    }

    /** Rounds the offset, but never onto an end of the edge as it is written. */
    private String offset(Place.OnEdge on) {
        int edge = adjacency.edgeBetween(network.indexOf(on.from()), network.indexOf(on.to()));
        BigDecimal length =
                Precision.NINE_DECIMALS.round(network.edges().get(edge).length());
        BigDecimal offset = Precision.NINE_DECIMALS.round(on.offset()).min(length.subtract(Precision.LEAST_STEP));
        // An edge one step long has no inside at nine decimals, and a plan that opens matters more than its digits.
        return offset.signum() > 0 ? offset.stripTrailingZeros().toPlainString() : Precision.FULL.format(on.offset());
    }
}
