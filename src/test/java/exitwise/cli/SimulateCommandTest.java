package exitwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    /** The lab's six people go round by the hall, and set off after 10 s. The hall's door lets half a person a second by. */
    private static final String PLAN = """
            {"format": "exitwise-plan", "version": 2,
             "network": {"format": "exitwise-network", "version": 2, "capacity": 2, "k": 1,
               "leftOut": ["The attic is left out."],
               "vertices": [{"id": "door"}, {"id": "hall", "min": 2, "max": 2}, {"id": "lab", "min": 6, "max": 6, "delay": 10}],
               "edges": [{"from": "hall", "to": "door", "length": 3, "capacity": 0.5},
                         {"from": "lab", "to": "hall", "length": 4, "stair": true},
                         {"from": "lab", "to": "door", "length": 1}]},
             "sinks": [{"vertex": "door", "block": ["door", "hall", "lab"], "next": {"lab": "hall", "hall": "door"}}]}
            """;

    @Test
    void followsTheGivenRoutesWithTheirWidthsStairsAndDelays(@TempDir Path folder) throws IOException {
        Run run = Run.of("simulate", Files.writeString(folder.resolve("plan.json"), PLAN), "--at", "max");

        assertThat(run.err()).contains("The attic is left out.");
        assertThat(run.out()).isEqualTo("time,out\n0,0\n3,0\n7,2\n18,2\n30,8\n");
    }
}
