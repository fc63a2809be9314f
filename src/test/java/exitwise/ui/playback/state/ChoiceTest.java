package exitwise.ui.playback.state;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.model.Edge;
import exitwise.model.Network;
import exitwise.model.Objective;
import exitwise.model.Outcome;
import exitwise.model.Plan;
import exitwise.model.Scenario;
import exitwise.model.Settings;
import exitwise.model.Vertex;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChoiceTest {
    private static final Network NETWORK = Network.of(
            Settings.of(1),
            List.of(Vertex.room("a", 2, 5), Vertex.room("b", 0.5, 0.75)),
            List.of(Edge.of("a", "b", 1)));

    @Test
    void aRandomScenarioCoversEachRangeAndKeepsWholePeopleWhole() {
        Random random = new Random(1);
        List<Scenario> drawn = Stream.generate(
                        () -> Choice.random(NETWORK, random).weights())
                .limit(60)
                .toList();
        assertThat(drawn.stream().map(scenario -> scenario.weight(0))).containsOnly(2.0, 3.0, 4.0, 5.0);
        assertThat(drawn).allMatch(scenario -> scenario.weight(1) >= 0.5 && scenario.weight(1) <= 0.75);
    }

    @Test
    void ownWeightsOutliveANewQuestionButNotARangeThatExcludesThem() {
        Scenario weights = Scenario.of(5, 0.5);
        Network moreExits = NETWORK.withSettings(NETWORK.settings().withK(2));
        Network smaller = NETWORK.withGraph(List.of(Vertex.room("a", 2, 4), NETWORK.vertex("b")), NETWORK.edges());
        assertThat(Choice.own(weights).survives(NETWORK, moreExits)).isTrue();
        assertThat(Choice.own(weights).survives(NETWORK, smaller)).isFalse();
        assertThat(Choice.ofProof(1, weights).survives(NETWORK, moreExits)).isFalse();
    }

    @Test
    void aStoppedPlanClaimsNoWorstCaseThatItLacks() {
        Outcome found = new Outcome(Scenario.of(2, 0.75), 2, 1, List.of());
        assertThat(Choice.WORST.under(stopped(null))).isEqualTo(Choice.FULL);
        assertThat(Choice.WORST.under(stopped(found)).title()).isEqualTo("Worst case found");
        assertThat(Choice.WORST.scenarioOf(stopped(found))).isEqualTo(found.scenario());
    }

    private static Plan stopped(Outcome worstCase) {
        return new Plan(NETWORK, Objective.REGRET, List.of(), false, false, 3, 0, 1, 2, null, null, worstCase);
    }
}
