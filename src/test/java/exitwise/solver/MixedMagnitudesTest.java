package exitwise.solver;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.model.Cost;
import exitwise.model.Edge;
import exitwise.model.Network;
import exitwise.model.Objective;
import exitwise.model.Place;
import exitwise.model.Plan;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Numbers so far apart in size that times no longer fit whole ticks, nor offsets a double. */
class MixedMagnitudesTest {
    @ParameterizedTest
    @EnumSource
    void evaluateAgreesThatTheSolversOwnPlanIsOptimal(Objective objective) {
        List<String> denied = new ArrayList<>();
        for (int seed = 0; seed < 1000 * RandomTrees.EFFORT; seed++) {
            Network network = tree(new Random(seed * 7919L));
            Solver solver = new Solver().threads(1).objective(objective);
            Plan plan = solver.solve(network);
            Plan again = solver.evaluate(network, plan.sinks());
            if (!again.optimal()) {
                denied.add("seed " + seed + ": " + again.maxRegret() + " over " + again.lowerBound());
            }
        }
        assertThat(denied).isEmpty();
    }

    @Test
    void aMillisecondStillCountsBesideALongCorridor() {
        Network network = Network.of(
                Settings.of(1).withSinks(SinkMode.ANYWHERE),
                List.of(Vertex.room("a", 1, 1), Vertex.room("b", 1, 1)),
                List.of(Edge.of("a", "b", 1e8)));
        Sink offCentre = new Sink(new Place.OnEdge("a", "b", 5e7 + 0.001), List.of("a", "b"));
        assertThat(new Solver().evaluate(network, List.of(offCentre)).optimal()).isFalse();
    }

    private static Network tree(Random random) {
        List<Vertex> vertices = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        int size = 2 + random.nextInt(7);
        for (int v = 0; v < size; v++) {
            double one = number(random);
            double other = number(random);
            vertices.add(Vertex.room("v" + v, Math.min(one, other), Math.max(one, other)));
            if (v > 0) {
                edges.add(Edge.of("v" + random.nextInt(v), "v" + v, number(random)));
            }
        }
        Settings settings = Settings.of(number(random))
                .withSpeed(number(random))
                .withK(1 + random.nextInt(3))
                .withSinks(random.nextInt(4) == 0 ? SinkMode.VERTICES : SinkMode.ANYWHERE)
                .withCost(random.nextInt(4) == 0 ? Cost.CENTER : Cost.EVACUATION);
        return Network.of(settings, vertices, edges);
    }

    private static double number(Random random) {
        return Double.parseDouble((1 + random.nextInt(999)) + "e" + (random.nextInt(15) - 8));
    }
}
