package exitwise.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.model.BadInputException;
import exitwise.model.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputBytesTest {
    @TempDir
    Path folder;

    @Test
    void aFilePastTheLimitIsRefused() throws IOException {
        Path file = folder.resolve("huge.json");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.MAX_FILE_BYTES + 1);
        }
        assertThatThrownBy(() -> InputBytes.of(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("limit of 100 MB");
    }

    @Test
    void aStreamWithNoEndIsCutOffAtTheLimit() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return length;
            }
        };
        assertThatThrownBy(() -> InputBytes.of(endless)).hasMessageContaining("limit of 100 MB");
    }

    @Test
    void aMissingFileAndAFolderAreToldApart() {
        assertThatThrownBy(() -> InputBytes.of(folder.resolve("none.json"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> InputBytes.of(folder)).hasMessageContaining("is a folder");
    }
}
