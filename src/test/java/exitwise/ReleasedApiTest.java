package exitwise;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the public API to the signatures of every release, which are listed in {@link #RELEASES}. */
class ReleasedApiTest {
    private static final Path RELEASES = Path.of("src/test/resources/exitwise/api");

    @Test
    void everyReleasedSignatureIsStillThere() throws IOException {
        Set<String> present = new TreeSet<>();
        ArchitectureTest.SOURCE.stream()
                .filter(type -> ArchitectureTest.isPublicApi(type)
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::reflect)
                .forEach(type -> present.addAll(Signatures.of(type)));
        // A release copies this list into RELEASES.
        Files.write(Path.of("target/public-api.txt"), present);

        Set<String> released = new TreeSet<>();
        try (Stream<Path> lists = Files.list(RELEASES)) {
            for (Path list : lists.toList()) {
                released.addAll(Files.readAllLines(list));
            }
        }
        assertThat(released).isNotEmpty();
        released.removeAll(present);
        assertThat(released).as("released signatures that are gone").isEmpty();
    }

    @Test
    void anAdditionThatWouldBreakACallerCountsAsALoss() {
        for (Class<?> grown : List.of(After.Pair.class, After.Side.class, After.Callback.class)) {
            assertThat(lostIn(grown)).as(grown.getSimpleName()).isNotEmpty();
        }
        assertThat(lostIn(After.Listener.class)).isEmpty();
    }

    private static List<String> lostIn(Class<?> after) {
        Class<?> before = Stream.of(Before.class.getDeclaredClasses())
                .filter(type -> type.getSimpleName().equals(after.getSimpleName()))
                .findFirst()
                .orElseThrow();
        return Signatures.of(before).stream()
                .filter(line -> !Signatures.of(after).contains(line.replace("Before", "After")))
                .toList();
    }

    interface Before {
        record Pair(int first) {}

        enum Side {
            LEFT
        }

        interface Callback {
            void call();
        }

        interface Listener {
            void call();
        }
    }

    interface After {
        record Pair(int first, int second) {
            public Pair(int first) {
                this(first, 0);
            }
        }

        enum Side {
            LEFT,
            RIGHT
        }

        interface Callback {
            void call();

            void close();
        }

        interface Listener {
            void call();

            default void close() {}
        }
    }
}
