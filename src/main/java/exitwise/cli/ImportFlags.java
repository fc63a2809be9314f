package exitwise.cli;

import exitwise.io.read.ImportOptions;
import exitwise.io.read.Imported;
import exitwise.io.read.Importer;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a table, a graph or a diagram. */
final class ImportFlags {
    @Option(names = "--rooms", paramLabel = "FILE", description = "The room table that goes with a corridor table.")
    private @Nullable Path rooms;

    /** Opens the file. The capacity and speed stand in where it has none. */
    Imported open(Path file, @Nullable Double capacity, @Nullable Double speed) {
        return Importer.open(file, new ImportOptions(rooms, Map.of(), null, capacity, speed));
    }
}
