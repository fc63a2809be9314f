package exitwise.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NativeStartTest extends ImportCase {
    /** A cold solve has no time to load the libraries of the other formats. */
    @Test
    void aNativeFileOpensWithNoLibraryButJackson() throws Exception {
        Path file = file("a.json", "{\"capacity\": 1, \"vertices\": [{\"id\": \"only\"}]}");
        URL[] classPath = Stream.of(Importer.class, JsonFactory.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader bare = new URLClassLoader(classPath, null)) {
            Object imported = bare.loadClass(Importer.class.getName())
                    .getMethod("open", Path.class)
                    .invoke(null, file);
            assertThat(imported.toString()).contains("id=only");
        }
    }
}
