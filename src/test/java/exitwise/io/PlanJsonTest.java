package exitwise.io;

import static exitwise.io.Fixtures.saved;
import static exitwise.io.Fixtures.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import exitwise.model.BadInputException;
import exitwise.model.Edge;
import exitwise.model.Network;
import exitwise.model.Objective;
import exitwise.model.Place;
import exitwise.model.Plan;
import exitwise.model.Vertex;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanJsonTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration SOLVING_TIME = Duration.ofMillis(125);

    private final List<String> warnings = new ArrayList<>();

    @Test
    void readsAFileOfVersionOne() throws IOException {
        assertThat(read(saved("plan.json")))
                .isEqualTo(new SavedPlan(Fixtures.PATH, Fixtures.PLAN.sinks(), Objective.REGRET));
        assertThat(warnings).isEmpty();
    }

    @Test
    void writesAFileOfVersionOne() throws IOException {
        assertThat(written(out -> PlanJson.write(Fixtures.PLAN, SOLVING_TIME, out)))
                .isEqualTo(saved("plan.json"));
    }

    @Test
    void theSingleLineHoldsTheSame() throws IOException {
        String line = written(out -> PlanJson.writeLine(Fixtures.PLAN, SOLVING_TIME, out));
        assertThat(line).hasLineCount(1).endsWith("}\n");
        assertThat(JSON.readTree(line)).isEqualTo(JSON.readTree(saved("plan.json")));
    }

    @Test
    void figuresNotYetKnownAreNullAndThePlanStillOpens() throws IOException {
        String json = write(Fixtures.barePlan(Fixtures.PATH, Fixtures.PLAN.sinks()));
        JsonNode plan = JSON.readTree(json);
        assertThat(List.of("bestTimeAtMin", "bestTimeAtMax", "worstCase"))
                .allMatch(key -> plan.get(key).isNull());
        assertThat(plan.has("stats")).isFalse();
        assertThat(read(json).objective()).isEqualTo(Objective.MAX);
    }

    @Test
    void thereIsNoNoteWhereNoRoomMayBeEmpty() throws IOException {
        List<Vertex> occupied = List.of(Vertex.room("a", 1, 10), Vertex.junction("b"), Vertex.room("c", 2, 2));
        Network network = Fixtures.PATH.withGraph(occupied, Fixtures.PATH.edges());
        assertThat(write(Fixtures.PLAN.withNetwork(network))).doesNotContain("notes");
    }

    @ParameterizedTest
    @CsvSource({
        "8,                2.66666666666667, 2.666666667",
        "8,                1e-12,            0.000000001",
        "8,                7.9999999999,     7.999999999",
        "1.00000000049999, 1.0000000002,     0.999999999"
    })
    void anOffsetIsRoundedButStaysInsideItsEdge(double length, double offset, double expected) throws IOException {
        Network network = Fixtures.PATH.withGraph(
                Fixtures.PATH.vertices(), List.of(Edge.of("a", "b", length), Edge.of("b", "c", 1.0 / 3)));
        String json = write(Fixtures.barePlan(network, Fixtures.sinksWithOffset(offset)));
        assertThat(json).doesNotContainPattern("\\.\\d{10}|\\d[eE]");
        assertThat(read(json).sinks().get(0).place()).isEqualTo(new Place.OnEdge("a", "b", expected));
    }

    @Test
    void tellsAPlanFromANetworkWithOrWithoutItsFormat() throws IOException {
        assertThat(PlanJson.isPlan(saved("plan.json"))).isTrue();
        assertThat(PlanJson.isPlan("{\"sinks\": [], \"network\": {}}")).isTrue();
        assertThat(PlanJson.isPlan(saved("network.json"))).isFalse();
        assertThat(PlanJson.isPlan("{\"sinks\": \"anywhere\"}")).isFalse();
    }

    @Test
    void aNewerPlanIsRefusedByItsVersion() throws IOException {
        String newer = saved("plan.json").replaceFirst("\"version\": 1", "\"version\": 7");
        assertThatThrownBy(() -> read(newer)).hasMessageContainingAll("version 7", "newer Exitwise");
    }

    /** The network is the path a, b, c. In the table a ' stands for a double quote. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                         | has no 'sinks'
            {'vertex':'a'}                                             | 'block' is missing
            {'vertex':'a','block':[]}                                  | empty 'block'
            {'block':['a','b','c']}                                    | no single place
            {'vertex':'a','edge':['a','b'],'block':['a','b','c']}      | no single place
            {'edge':['a','b'],'block':['a','b','c']}                   | 'offset' is missing
            {'edge':['a'],'offset':1,'block':['a','b','c']}            | does not list two ids
            {'edge':['a','c'],'offset':1,'block':['a','b','c']}        | which no edge joins
            {'edge':['a','b'],'offset':0,'block':['a','b','c']}        | not inside its edge
            {'edge':['a','b'],'offset':8,'block':['a','b','c']}        | not inside its edge
            {'vertex':'z','block':['a','b','c']}                       | No vertex has the id 'z'
            {'vertex':'a','block':['a','b']}                           | 'c' is in no block
            {'vertex':'a','block':['a','b','c']},{'vertex':'c','block':['c']} | 'c' is listed twice
            {'vertex':'a','block':['a','c']},{'vertex':'b','block':['b']}     | is not connected
            {'vertex':'c','block':['a','b']},{'vertex':'a','block':['c']}     | not in its block
            """)
    void sinksThatDoNotFitAreRefusedWithTheReason(String sinks, String reason) throws IOException {
        String network = written(out -> NetworkJson.write(Fixtures.PATH, out));
        String json = "{\"network\": " + network + ", \"sinks\": [" + sinks.replace('\'', '"') + "]}";
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason.replace('\'', '"'));
    }

    private static String write(Plan plan) throws IOException {
        return written(out -> PlanJson.write(plan, out));
    }

    private SavedPlan read(String json) {
        return PlanJson.read(json, null, warnings::add);
    }
}
