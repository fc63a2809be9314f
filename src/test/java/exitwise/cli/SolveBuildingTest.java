package exitwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveBuildingTest {
    private static final String LOOP = """
            {"format": "exitwise-network", "version": 2, "capacity": 5, "k": 2,
             "vertices": [{"id": "west", "exit": "existing"}, {"id": "east", "exit": "existing"},
                          {"id": "office", "min": 10, "max": 10}, {"id": "hall", "min": 0, "max": 100}],
             "edges": [{"from": "office", "to": "west", "length": 1, "capacity": 1},
                       {"from": "hall", "to": "office", "length": 2},
                       {"from": "office", "to": "east", "length": 90},
                       {"from": "hall", "to": "east", "length": 20, "capacity": 4}]}
            """;

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void save() throws IOException {
        file = Networks.save(folder, "loop.json", LOOP);
    }

    @Test
    void theMethodIsChosenUnlessItIsGiven() throws IOException {
        assertThat(Run.of("solve", file, "--json").json().at("/method").asText())
                .isEqualTo("enumeration");
        Run searched = Run.of("solve", file, "--json", "--method", "search");
        assertThat(searched.status()).isZero();
        assertThat(searched.json().at("/method").asText()).isEqualTo("search");
        assertThat(searched.json().at("/optimal").asBoolean()).isFalse();
        Run refused = Run.of("solve", file, "--method", "scenarios");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("cannot take loops");
        assertThat(Run.of("solve", file, "--time-limit", "0").status()).isEqualTo(3);
    }

    @Test
    void aNearestPlanIsSavedAndEvaluatedWithAnotherDelay() throws IOException {
        Path saved = folder.resolve("plan.json");
        Run nearest = Run.of("solve", file, "--nearest", "--delay", "0", "--json", "-o", saved);
        assertThat(nearest.json().at("/objective").asText()).isEqualTo("nearest");
        assertThat(nearest.json().at("/timeAtMax").asDouble()).isEqualTo(111);
        Run later = Run.of("evaluate", saved, "--delay", "30", "--json");
        assertThat(later.json().at("/objective").asText()).isEqualTo("nearest");
        assertThat(later.json().at("/timeAtMax").asDouble()).isEqualTo(141);
    }

    @Test
    void oneScenarioCanBeAskedForButNotWithTheNearestExits() throws IOException {
        assertThat(Run.of("solve", file, "--at", "min", "--json")
                        .json()
                        .at("/timeAtMin")
                        .asDouble())
                .isEqualTo(11);
        assertThat(Run.of("solve", file, "--at", "max", "--json")
                        .json()
                        .at("/timeAtMax")
                        .asDouble())
                .isEqualTo(45);
        assertThat(Run.of("solve", file, "--at", "max", "--nearest").status()).isEqualTo(2);
    }
}
