package exitwise.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExamplesTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```\\s+```text\n(.*?)```", Pattern.DOTALL);

    /** Only our own classes are on the class path, which also shows that the solver needs no library. */
    @Test
    void eachDocumentedExampleCompilesAndPrintsWhatThePageShows(@TempDir Path folder)
            throws IOException, InterruptedException, URISyntaxException {
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Path.of("docs", "library.md")))
                .results()
                .toList();
        assertThat(examples).hasSize(3);
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path classes = Path.of(
                Solver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        for (MatchResult example : examples) {
            Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
            Path errors = folder.resolve("errors.txt");
            Process run = new ProcessBuilder(java.toString(), "-cp", classes.toString(), source.toString())
                    .redirectError(errors.toFile())
                    .start();
            String printed = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(run.waitFor()).as(Files.readString(errors)).isZero();
            assertThat(printed).isEqualToNormalizingNewlines(example.group(2));
        }
    }
}
