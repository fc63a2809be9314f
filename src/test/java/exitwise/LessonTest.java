package exitwise;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.edit.OwnPlan;
import exitwise.io.Samples;
import exitwise.model.Network;
import exitwise.model.Objective;
import exitwise.model.Outcome;
import exitwise.model.Place;
import exitwise.model.Plan;
import exitwise.model.Scenario;
import exitwise.model.Sink;
import exitwise.model.Vertex;
import exitwise.model.tree.BranchTable;
import exitwise.model.tree.Routes;
import exitwise.solver.Solver;
import exitwise.text.Numbers;
import exitwise.text.PlanText;
import exitwise.text.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Works out each bold figure of docs/lesson.md afresh, in the order in which the page gives them. */
class LessonTest {
    @Test
    void congestionOrDistance() throws IOException {
        Network network = Samples.load("congestion-or-distance");
        Plan plan = new Solver().solve(network);
        Routes best = new Routes(network, plan.sinks());
        assertThat(best.zone(network.indexOf("seminar"))).isEqualTo(best.zone(network.indexOf("far-door")));
        OwnPlan own = new OwnPlan(best);
        Routes nearest =
                new Routes(network, own.moveBorder(own.borders().get(0), best.edge(network.indexOf("seminar"))));
        BranchTable.Row deciding =
                BranchTable.of(nearest, Scenario.allMax(network)).get(0).deciding();
        assertThat(deciding.vertex()).isEqualTo(network.indexOf("lecture"));
        assertThat(boldFigures(1))
                .containsExactly(
                        seconds(plan.timeAtMax()),
                        seconds(new Solver().evaluate(network, nearest.sinks()).timeAtMax()),
                        seconds(deciding.travelTime()),
                        Numbers.exact(deciding.weight()) + " people");
    }

    @Test
    void anExitMidCorridor() throws IOException {
        Network network = Samples.load("mid-corridor-exit");
        Plan full = new Solver().objective(Objective.MAX).solve(network);
        Scenario quietGym = Scenario.allMax(network).withWeight(network.indexOf("gym"), 20);
        Outcome outcome = new Solver().outcome(network, full.sinks(), quietGym);
        Plan plan = new Solver().solve(network);
        assertThat(boldFigures(2))
                .containsExactly(
                        fromGym(network, full.sinks()),
                        seconds(full.timeAtMax()),
                        fromGym(network, outcome.bestSinks()),
                        seconds(outcome.regret()),
                        fromGym(network, plan.sinks()),
                        seconds(plan.maxRegret()),
                        new Solver().proof(plan).size() + " scenarios");
    }

    @Test
    void theFullHouseTrap() throws IOException {
        Network network = Samples.load("full-house");
        List<String> everyone = network.vertices().stream().map(Vertex::id).toList();
        List<String> figures = new ArrayList<>();
        for (String exit : List.of("west", "middle", "east")) {
            Plan plan = new Solver().evaluate(network, List.of(new Sink(new Place.OnVertex(exit), everyone)));
            figures.addAll(List.of(seconds(plan.timeAtMax()), seconds(plan.timeAtMin()), seconds(plan.maxRegret())));
        }
        for (Objective objective : List.of(Objective.MAX, Objective.MIN, Objective.REGRET)) {
            Place place = new Solver()
                    .objective(objective)
                    .solve(network)
                    .sinks()
                    .get(0)
                    .place();
            figures.add(PlanText.place(network, place, Units.metric(network.settings())));
        }
        assertThat(boldFigures(3)).isEqualTo(figures);
    }

    private static List<String> boldFigures(int part) throws IOException {
        String text = Files.readString(Path.of("docs", "lesson.md")).split("\n## ", -1)[part];
        return Pattern.compile("\\*\\*(.+?)\\*\\*")
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String fromGym(Network network, List<Sink> sinks) {
        return Numbers.exact(new Routes(network, sinks).distance(network.indexOf("gym"))) + " m";
    }

    private static String seconds(double time) {
        return Numbers.exact(time) + " s";
    }
}
