package exitwise.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.FloorPlan;
import exitwise.model.Network;
import exitwise.model.Objective;
import exitwise.model.Outcome;
import exitwise.model.Place;
import exitwise.model.Plan;
import exitwise.model.Point;
import exitwise.model.Scenario;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The files that format version 1 saved, which must open for ever, and the values that they hold. */
final class Fixtures {
    private static final String ONE_PIXEL =
            "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==";

    static final Network NETWORK = Network.of(
                    Settings.BUILDING.withK(2).withSinks(SinkMode.ANYWHERE),
                    List.of(
                            new Vertex("door", "", 0, 0, ExitRule.EXISTING, new Point(-8, 0)),
                            new Vertex("café", "Café \"Über\"", 5, 30.5, ExitRule.FORBIDDEN, new Point(0, 0)),
                            new Vertex("lab", "Лаборатория", 0, 80, ExitRule.ALLOWED, new Point(48, 0.5)),
                            Vertex.room("hall", 10, 10)),
                    List.of(new Edge("door", "café", 2, true), Edge.of("café", "lab", 12), Edge.of("lab", "hall", 7.5)))
            .withName("Aile est")
            .withDescription("Every key of format version 1.")
            .withScale(0.25)
            .withFloorPlan(new FloorPlan(ONE_PIXEL, -10, -5, 80, 40, 0.5));

    static final Network PATH = Network.of(
            Settings.of(1).withK(2).withSinks(SinkMode.ANYWHERE),
            List.of(Vertex.room("a", 0, 10), Vertex.room("b", 5, 5), Vertex.room("c", 2, 2)),
            List.of(Edge.of("a", "b", 8), Edge.of("b", "c", 20)));

    /** A plan that was stopped with its bounds still apart, so that no two figures can be mixed up unseen. */
    static final Plan PLAN = new Plan(
            PATH,
            Objective.REGRET,
            sinksWithOffset(3.5),
            false,
            false,
            5.5,
            2.25,
            9.5,
            13.5,
            6.5,
            11.5,
            new Outcome(Scenario.of(0, 5, 2), 9.5, 6.5, sinksWithOffset(6.5)));

    private Fixtures() {}

    static List<Sink> sinksWithOffset(double offset) {
        return List.of(
                new Sink(new Place.OnEdge("a", "b", offset), List.of("a", "b")),
                new Sink(new Place.OnVertex("c"), List.of("c")));
    }

    /** Returns a plan that was stopped before any best time was known. */
    static Plan barePlan(Network network, List<Sink> sinks) {
        return new Plan(network, Objective.MAX, sinks, false, false, 13.5, 0, 9.5, 13.5, null, null, null);
    }

    static String saved(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream("version-1/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    static String written(AtomicFile.Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return out.toString(UTF_8);
    }
}
