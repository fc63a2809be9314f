package exitwise.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Networks small enough to solve by hand. */
final class Networks {
    /**
     * An exit at a always takes 7. One at b takes 6 with a at its min and 11 with a at its max. So a has a max regret
     * of 1, b of 4, and b is fastest at min.
     */
    static final String PATH = """
            {"name": "Wing", "capacity": 1, "speed": 1,
             "vertices": [{"id": "a", "label": "Aula", "min": 2, "max": 10},
                          {"id": "b", "min": 1, "max": 1}, {"id": "c", "min": 1, "max": 1}],
             "edges": [{"from": "a", "to": "b", "length": 1}, {"from": "b", "to": "c", "length": 5}]}""";

    /** Its max regret is 5 when empty rooms are checked, and 11 when they are skipped. */
    static final String MAY_BE_EMPTY = """
            {"capacity": 1,
             "vertices": [{"id": "a", "max": 10}, {"id": "b", "max": 10}, {"id": "c", "max": 1}],
             "edges": [{"from": "a", "to": "b", "length": 1}, {"from": "b", "to": "c", "length": 5}]}""";

    private Networks() {}

    /** Returns a typed plan with one exit, on the given vertex of a building of a, b and c. */
    static String planAt(String vertex, String building) {
        return "{\"network\": " + building + ", \"sinks\": [{\"vertex\": \"" + vertex
                + "\", \"block\": [\"a\", \"b\", \"c\"]}]}";
    }

    static Path save(Path folder, String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
