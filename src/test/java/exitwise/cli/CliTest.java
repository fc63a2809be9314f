package exitwise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    private static final Path SAMPLE = Path.of("sample-trees", "full-house.json");

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void helpListsEveryCommand() {
        Run run = Run.of("--help");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("solve", "evaluate", "simulate", "export", "convert", "Exit status");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "evaluate", "simulate", "export", "convert"})
    void theManualNamesEveryFlagInACommandsHelp(String command) throws IOException {
        Run run = Run.of(command, "--help");
        assertThat(run.status()).isZero();
        List<String> flags = Pattern.compile("--[a-z-]+")
                .matcher(run.out())
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(flags).contains("--capacity");
        assertThat(Files.readString(Path.of("docs", "command-line.md"))).contains(flags);
    }

    @Test
    void theVersionComesFromTheBuild() {
        assertThat(Run.of("--version").out()).matches("Exitwise \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve                      | Missing required parameter
            slove a.json               | There is no command "slove". Did you mean solve?
            slove a.json --json        | There is no command "slove". Did you mean solve?
            slove                      | There is no such file or command
            missing.json               | missing.json: There is no such file.
            --json                     | Start with a command
            solve a --jsn              | Did you mean --json?
            solve a --timelimit=3      | Did you mean --time-limit?
            solve a -k                 | Missing required parameter for option '-k'
            solve a -k 0               | Give a whole number of 1 or more
            solve a -k 2.5             | Give a whole number of 1 or more
            solve a -k two             | "two" is not a number
            solve a --speed 0          | Give a number above 0
            solve a --speed NaN        | is not a number
            solve a --capacity 1,200   | can be read in two ways
            solve a --capacity 2e9     | past the limit of 1e9
            solve a --sinks edges      | Give vertices or anywhere
            solve a --cost time        | Give evacuation or center
            solve a --empty-rooms no   | Give checked or skipped
            solve a --method fast      | Give scenarios
            solve a --at regret        | Give min or max
            solve a --time-limit -1    | Give 0 or more seconds
            solve @a                   | @a: There is no such file
            simulate a --at full       | Give worst, min or max
            simulate a b               | simulate takes one file, so "b"
            """)
    void misuseGetsStatusTwoAndARemedy(String line, String remedy) {
        Run run = Run.of((Object[]) line.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("Error: ").contains(remedy).doesNotContain("Exception");
    }

    @Test
    void noCommandOpensTheWindowOnTheFileIfAny() {
        List<Path> opened = new ArrayList<>();
        assertThat(Run.withWindow(opened::add)).isEqualTo(new Run(0, "", ""));
        assertThat(Run.withWindow(opened::add, SAMPLE)).isEqualTo(new Run(0, "", ""));
        assertThat(opened).containsExactly(null, SAMPLE);
    }

    @Test
    void withNoDisplayItPointsToTheCommands() {
        Run run = Run.withWindow(file -> {
            throw new UnsupportedOperationException("Unable to open DISPLAY");
        });
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("no display", "solve", "exitwise --help");
    }

    @Test
    void aFaultOrALackOfMemoryGetsOneLineAndStatusOne() {
        Run fault = Run.withWindow(file -> {
            throw new IllegalStateException("unforeseen");
        });
        assertThat(fault.status()).isEqualTo(1);
        assertThat(fault.err()).hasLineCount(1).contains("unforeseen", "CliTest.java line");
        Run memory = Run.withWindow(file -> {
            throw new OutOfMemoryError();
        });
        assertThat(memory.status()).isEqualTo(1);
        assertThat(memory.err()).hasLineCount(1).contains("-Xmx");
    }

    @Test
    void aFullDiskUnderStandardOutputFailsTheRunButNotTheSave(@TempDir Path folder) {
        Path saved = folder.resolve("plan.json");
        assertThat(runInto("No space left on device", "solve", SAMPLE.toString(), "-o", saved.toString()))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8)).contains("standard output", "No space left on device");
        assertThat(saved).isNotEmptyFile();
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() {
        assertThat(runInto("Broken pipe", "solve", SAMPLE.toString(), "never-read.json"))
                .isEqualTo(1);
        assertThat(err.toString(UTF_8)).isEmpty();
    }

    @Test
    void progressIsWrittenOverAndWipedBeforeAMessage() {
        Terminal terminal = new Terminal(OutputStream.nullOutputStream(), err, UTF_8, true);
        terminal.showProgress("longer");
        terminal.showProgress("abc");
        terminal.error("Stop.");
        assertThat(err.toString(UTF_8)).isEqualTo("\rlonger\rabc   \r   \rError: Stop." + System.lineSeparator());
    }

    @Test
    void progressIsNotWrittenToAFileOrAPipe() {
        new Terminal(OutputStream.nullOutputStream(), err, UTF_8, false).showProgress("abc");
        assertThat(err.size()).isZero();
    }

    private int runInto(String failure, String... args) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(failure);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                write(0);
            }
        };
        return new Cli(new Terminal(failing, err, UTF_8, false), file -> {}).run(args);
    }
}
