package exitwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;

/** One run of the command line inside the test's process, with what it printed. */
record Run(int status, String out, String err) {
    /** Runs with each argument's {@code toString()}, so that paths and numbers can be passed as they are. */
    static Run of(Object... args) {
        return withWindow(
                file -> {
                    throw new AssertionError("The window was opened");
                },
                args);
    }

    static Run withWindow(Cli.Window window, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new Cli(new Terminal(out, err, UTF_8, false), window)
                .run(Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
