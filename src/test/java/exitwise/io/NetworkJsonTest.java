package exitwise.io;

import static exitwise.io.Fixtures.saved;
import static exitwise.io.Fixtures.written;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.model.BadInputException;
import exitwise.model.Cost;
import exitwise.model.Edge;
import exitwise.model.EmptyRooms;
import exitwise.model.ExitRule;
import exitwise.model.Limits;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Settings;
import exitwise.model.SinkMode;
import exitwise.model.Vertex;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class NetworkJsonTest {
    private final List<String> warnings = new ArrayList<>();

    @Test
    void readsAFileOfVersionOne() throws IOException {
        assertThat(read(saved("network.json"))).isEqualTo(Fixtures.NETWORK);
        assertThat(warnings).isEmpty();
    }

    @Test
    void writesAFileOfVersionOne() throws IOException {
        assertThat(written(out -> NetworkJson.write(Fixtures.NETWORK, out))).isEqualTo(saved("network.json"));
    }

    @Test
    void absentAndNullKeysTakeTheirDefaults() {
        Network network = read("""
                {"capacity": 2, "speed": null, "vertices": [{"id": "a", "label": null}, {"id": "b", "max": 3}]}""");
        assertThat(network.settings())
                .isEqualTo(new Settings(2, null, 1, SinkMode.VERTICES, Cost.EVACUATION, EmptyRooms.CHECKED));
        assertThat(network.vertices()).containsExactly(Vertex.junction("a"), Vertex.room("b", 0, 3));
        assertThat(network.edges()).isEmpty();
    }

    @Test
    void aGivenCapacityStandsInOnlyWhereTheFileHasNone() {
        assertThat(NetworkJson.read("{}", 3.0, warnings::add).settings().capacity())
                .isEqualTo(3);
        assertThat(NetworkJson.read("{\"capacity\": 2}", 3.0, warnings::add)
                        .settings()
                        .capacity())
                .isEqualTo(2);
    }

    @Test
    void takesNumberedIdsAnyLetterCaseAndAnyOrder() {
        Network network = read("""
                {"edges": [{"length": 1e1, "to": "102", "from": 101}], "SINKS": "Anywhere", "k": 2.0,
                 "vertices": [{"id": 101}, {"id": 102, "exit": "EXISTING"}], "capacity": 1}""");
        assertThat(network.settings()).isEqualTo(Settings.of(1).withK(2).withSinks(SinkMode.ANYWHERE));
        assertThat(network.edges()).containsExactly(Edge.of("101", "102", 10));
        assertThat(network.vertex("102").exit()).isEqualTo(ExitRule.EXISTING);
        assertThat(warnings).containsExactly("Line 1: The key \"SINKS\" in the network was read as \"sinks\".");
    }

    @Test
    void anUnknownKeyIsWarnedOfOnceWithTheNearestKnownOne() {
        Network network = read("""
                {"capacity": 1, "sped": {"nested": [1, {"k": 5}]},
                 "vertices": [{"id": "a", "lable": "A"}, {"id": "b", "lable": "B"}]}""");
        assertThat(network.settings()).isEqualTo(Settings.of(1));
        assertThat(warnings)
                .containsExactly(
                        "Line 1: The key \"sped\" in the network is unknown and was ignored. Did you mean \"speed\"?",
                        "Line 2: The key \"lable\" in a vertex is unknown and was ignored. Did you mean \"label\"?");
    }

    @Test
    void aFloodOfUnknownKeysGivesFewWarnings() {
        read(IntStream.range(0, 500)
                .mapToObj(i -> "\"key" + i + "\": 0")
                .collect(Collectors.joining(",", "{\"capacity\": 1,", "}")));
        assertThat(warnings).hasSize(20);
    }

    /** In the table a ~ stands for a line end. */
    @ParameterizedTest
    @CsvFileSource(resources = "bad-networks.txt", delimiter = '|', quoteCharacter = '`')
    void badInputIsRefusedWithItsPlaceValueAndRemedy(String json, String message) {
        assertThatThrownBy(() -> readBytes(json.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessage(message);
    }

    @Test
    void takesVerticesUpToTheLimitAndNoMore() {
        String full = IntStream.range(0, Limits.MAX_VERTICES)
                .mapToObj(i -> "{\"id\":" + i + "}")
                .collect(Collectors.joining(",", "{\"capacity\": 1, \"vertices\": [", ""));
        assertThat(read(full + "]}").vertices()).hasSize(200_000);
        assertThatThrownBy(() -> read(full + ", {\"id\": \"one more\"} and never read"))
                .hasMessageContaining("past the limit of 200000 vertices");
    }

    @Test
    void refusesEndlessNestingAndEndlessNumbers() {
        assertThatThrownBy(() -> read("{\"extra\": " + "[".repeat(100_000))).hasMessageContaining("100 levels");
        assertThatThrownBy(() -> read("{\"capacity\": 0." + "1".repeat(100_000) + "}"))
                .hasMessageContaining("overlong number");
    }

    @Test
    void aFileCutShortAnywhereIsRefusedAsBadInput() throws IOException {
        String whole = saved("network.json").strip();
        for (int length = 0; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> readBytes(cut), "%s", cut)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageNotContainingAny("jackson", "Source", "VALUE_", "Feature");
        }
    }

    @Test
    void aStreamThatHoldsAPlanGivesItsNetwork() throws IOException {
        assertThat(readBytes(saved("plan.json"))).isEqualTo(Fixtures.PATH);
    }

    @Test
    void anyDrawingReadsBackEqualFinishedOrNot() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            Network drawing = randomDrawing(random);
            assertThat(read(written(out -> NetworkJson.write(drawing, out)))).isEqualTo(drawing);
        }
        assertThat(warnings).isEmpty();
    }

    private static Network randomDrawing(Random random) {
        List<String> names = List.of("", "a\"b\\c", "two\nlines\r\t", "</x>", "名前 😀", "=1+1");
        List<Vertex> vertices = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int v = random.nextInt(6); v > 0; v--) {
            String name = names.get(random.nextInt(names.size()));
            double max = amount(random);
            Point position = random.nextBoolean() ? null : new Point(-amount(random), amount(random));
            ExitRule rule = pick(random, ExitRule.values());
            vertices.add(new Vertex(v + name, name, max * random.nextDouble(), max, rule, position));
            for (int e = random.nextInt(3); e > 0; e--) {
                String other = vertices.get(random.nextInt(vertices.size())).id();
                edges.add(new Edge(v + name, other, amount(random), random.nextBoolean()));
            }
        }
        Settings settings = Settings.of(1 + random.nextDouble())
                .withCost(pick(random, Cost.values()))
                .withEmptyRooms(pick(random, EmptyRooms.values()));
        return Network.of(settings, vertices, edges);
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static double amount(Random random) {
        return random.nextInt(4) == 0 ? 0 : random.nextDouble() * Math.pow(10, random.nextInt(25) - 15);
    }

    private Network read(String json) {
        return NetworkJson.read(json, null, warnings::add);
    }

    private static Network readBytes(String json) throws IOException {
        return NetworkJson.read(new ByteArrayInputStream(json.getBytes(UTF_8)));
    }
}
