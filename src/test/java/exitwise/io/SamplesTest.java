package exitwise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
    @Test
    void everySampleIsBundledAndTheOfficeComesFirst() {
        assertThat(Samples.names())
                .startsWith("office-floor")
                .map(name -> name + ".json")
                .containsExactlyInAnyOrder(new File("sample-trees").list((folder, name) -> name.endsWith(".json")));
        assertThat(Samples.load(Samples.FIRST).name()).isEqualTo("Office floor");
    }

    @Test
    void aJarIsListedWithTheBuildingsFirst(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("a folder's name.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : List.of("b.json", "a.json", "tower.json", "notes.txt", "office-floor.json")) {
                zip.putNextEntry(new ZipEntry("exitwise/samples/" + name));
            }
        }
        assertThat(Samples.namesIn(jar)).containsExactly("office-floor", "tower", "a", "b");
    }

    @Test
    void anUnknownNameIsAnsweredWithTheKnownOnes() {
        assertThatThrownBy(() -> Samples.load("castle")).hasMessageContainingAll("\"castle\"", "\"office-floor\"");
    }
}
