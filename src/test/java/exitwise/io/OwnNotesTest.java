package exitwise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.model.BadInputException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Release 1.0 ignored unknown keys, so a typed file may use for its own notes a key that has since got a meaning. */
class OwnNotesTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'floor': 2 | 'k': 1 | floor",
                "'use': true | 'k': 1 | use",
                "'outline': 'L' | 'k': 1 | outline",
                "'min': 0 | 'floors': 3 | floors",
                "'min': 0 | 'plan': 'ground.png' | plan"
            },
            quoteCharacter = '`')
    void aVersion1FileStillOpensWithAWarning(String inVertex, String inNetwork, String key) {
        String json = network(1, inVertex, "'length': 3", inNetwork);

        assertThat(NetworkJson.read(json, null, warnings::add).vertices()).hasSize(2);
        assertThat(warnings).singleElement().asString().contains('"' + key + '"', "ignored");
    }

    @Test
    void soDoesAPlanOfIt() {
        String json = "{\"network\": " + network(1, "'floor': 2", "'length': 3", "'k': 1")
                + ", 'sinks': [{'vertex': 'a', 'block': ['a', 'b']}]}".replace('\'', '"');

        assertThat(RoutedPlanJson.read(json, null, warnings::add).routes().sinks())
                .hasSize(1);
        assertThat(warnings).hasSize(1);
    }

    @Test
    void whatChangesTheTimesIsNeverPassedOver() {
        String narrow = network(1, "'floor': 2", "'length': 3, 'width': 0.2", "'k': 1");

        assertThatThrownBy(() -> BuildingJson.read(narrow, null, warnings::add)).hasMessageContaining("0.2 m");
    }

    @Test
    void aVersion2FileIsHeldToTheMeaning() {
        String json = network(2, "'floor': 2", "'length': 3", "'k': 1");

        assertThatThrownBy(() -> BuildingJson.read(json, null, warnings::add)).isInstanceOf(BadInputException.class);
    }

    private static String network(int version, String inVertex, String inEdge, String inNetwork) {
        return ("{'version': " + version + ", 'capacity': 1, 'vertices': [{'id': 'a', 'max': 5, " + inVertex
                        + "}, {'id': 'b'}], 'edges': [{'from': 'a', 'to': 'b', " + inEdge + "}], " + inNetwork + "}")
                .replace('\'', '"');
    }
}
