package exitwise.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultLogTest {
    @TempDir
    Path folder;

    @Test
    void aFaultThatRepeatsIsWrittenOnce() {
        FaultLog log = new FaultLog(folder.resolve("new"));
        Throwable fault = new IllegalStateException("on every frame");
        assertThat(log.add(fault)).isTrue();
        assertThat(log.add(fault)).isTrue();
        assertThat(log.file()).content().containsOnlyOnce("on every frame").contains("Exitwise", "FaultLogTest");
    }

    @Test
    void theLogStaysSmallAndKeepsTheNewest() {
        FaultLog log = new FaultLog(folder);
        for (int i = 0; i < 40; i++) {
            log.add(new IllegalStateException("fault " + i + " " + "x".repeat(20_000)));
        }
        assertThat(folder.toFile().listFiles()).hasSize(2).allMatch(file -> file.length() <= FaultLog.MOST_BYTES + 200);
        assertThat(log.file()).content().contains("fault 39 ");
    }

    @Test
    void aLogThatCannotBeWrittenSaysSo() throws IOException {
        Path notAFolder = Files.createFile(folder.resolve("file"));
        assertThat(new FaultLog(notAFolder).add(new IllegalStateException())).isFalse();
    }
}
