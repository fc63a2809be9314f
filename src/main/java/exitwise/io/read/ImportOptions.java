package exitwise.io.read;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file, beyond what it says itself.
 *
 * @param rooms the room table that goes with a corridor table
 * @param columns the column or attribute that plays a role; an empty name means that none does
 * @param page the page of a draw.io file, from 1; null for the first that has corridors
 * @param capacity stands in if the file has none
 * @param speed stands in if a table or a graph has none
 */
public record ImportOptions(
        @Nullable Path rooms,
        Map<Role, String> columns,
        @Nullable Integer page,
        @Nullable Double capacity,
        @Nullable Double speed) {
    public static final ImportOptions NONE = new ImportOptions(null, Map.of(), null, null, null);

    public ImportOptions {
        columns = Map.copyOf(columns);
    }
}
