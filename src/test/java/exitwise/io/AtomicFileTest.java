package exitwise.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AtomicFileTest {
    private static final AtomicFile.Content NEW = out -> out.write("new".getBytes(UTF_8));

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void saveAnOldFile() throws IOException {
        file = Files.writeString(folder.resolve("plan.json"), "old");
    }

    @Test
    void theOldFileStandsUntilTheLastStep() throws IOException {
        List<String> seen = new ArrayList<>();
        AtomicFile.write(file, NEW, step -> seen.add(step + " " + Files.readString(file)));
        assertThat(seen).containsExactly("CREATE old", "WRITE old", "FORCE old", "MOVE old", "FORCE_FOLDER new");
        assertOnlyFileHolds("new");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FORCE_FOLDER")
    void aStepThatFailsLeavesTheOldFileAndNoLitter(AtomicFile.Step failing) {
        assertThatThrownBy(() -> AtomicFile.write(file, NEW, step -> {
                    if (step == failing) {
                        throw new IOException("No space left on device");
                    }
                }))
                .hasMessage("Cannot write " + file + ": No space left on device. Choose another name or folder.");
        assertOnlyFileHolds("old");
    }

    @Test
    void contentThatFailsHalfWayLeavesNothingBehind() {
        AtomicFile.Content half = out -> {
            out.write(new byte[200_000]);
            throw new OutOfMemoryError();
        };
        assertThatThrownBy(() -> AtomicFile.write(file, half)).isInstanceOf(OutOfMemoryError.class);
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("fresh"), half))
                .isInstanceOf(OutOfMemoryError.class);
        assertOnlyFileHolds("old");
    }

    @Test
    void contentMayCloseItsStream() throws IOException {
        AtomicFile.write(file, out -> {
            NEW.writeTo(out);
            out.close();
        });
        assertOnlyFileHolds("new");
    }

    @Test
    void aPlaceThatCannotBeWrittenGetsItsRemedy() {
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("missing/plan.json"), NEW))
                .hasMessageEndingWith("its folder does not exist. Create the folder, or choose another.");
        assertThatThrownBy(() -> AtomicFile.write(folder, NEW)).hasMessageContaining("it is a folder");
        // Permissions themselves would not stop a test that runs as root.
        assertThatThrownBy(() -> AtomicFile.write(file, NEW, step -> {
                    throw new AccessDeniedException("sibling");
                }))
                .hasMessageStartingWith("Cannot write " + file + ": permission is denied.");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void savingThroughALinkKeepsTheLinkAndThePermissions() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        AtomicFile.write(link, NEW);
        assertThat(link).isSymbolicLink();
        Files.delete(link);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertOnlyFileHolds("new");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkWhoseTargetIsNotThereYetStaysALink() throws IOException {
        Path inner = Files.createSymbolicLink(folder.resolve("inner.json"), Path.of("later.json"));
        Path outer = Files.createSymbolicLink(folder.resolve("outer.json"), inner);
        AtomicFile.write(outer, NEW);
        assertThat(outer).isSymbolicLink();
        assertThat(inner).isSymbolicLink();
        assertThat(folder.resolve("later.json")).hasContent("new");
        Path circle = Files.createSymbolicLink(folder.resolve("circle.json"), Path.of("circle.json"));
        assertThatThrownBy(() -> AtomicFile.write(circle, NEW)).hasMessageContaining("leads in a circle");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSharedFileKeepsItsGroupAndOwner() throws IOException {
        try {
            Files.setAttribute(file, "unix:gid", 4321);
            Files.setAttribute(file, "unix:uid", 1234);
        } catch (IOException e) {
            Assumptions.abort("Only an administrator can give a file away");
        }
        AtomicFile.write(file, NEW);
        assertThat(Files.getAttribute(file, "unix:gid")).isEqualTo(4321);
        assertThat(Files.getAttribute(file, "unix:uid")).isEqualTo(1234);
    }

    @Test
    void aRenameThatIsRefusedForAMomentIsTriedAgain() throws IOException {
        AtomicInteger refusals = new AtomicInteger(2);
        AtomicFile.write(file, NEW, step -> {
            if (step == AtomicFile.Step.MOVE && refusals.getAndDecrement() > 0) {
                throw new AccessDeniedException("in use");
            }
        });
        assertOnlyFileHolds("new");
    }

    @Test
    void aFolderThatCannotBeForcedDoesNotFailTheSave() throws IOException {
        AtomicFile.write(file, NEW, step -> {
            if (step == AtomicFile.Step.FORCE_FOLDER) {
                throw new IOException("Invalid argument");
            }
        });
        assertOnlyFileHolds("new");
    }

    private void assertOnlyFileHolds(String text) {
        assertThat(folder.toFile().list()).containsExactly("plan.json");
        assertThat(file).hasContent(text);
    }
}
