package exitwise.io.read.source;

import exitwise.model.BadInputException;
import exitwise.text.parse.DecimalMark;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file, beyond what it says itself.
 *
 * @param rooms the room table that goes with a corridor table or a graph
 * @param columns the column or attribute that plays a role; an empty name means that none does
 * @param page the page of a draw.io file or the sheet of a workbook, from 1; null for the first that has corridors
 * @param decimal settles numbers such as 1,200; null leaves that to the file's other numbers
 * @param widen the percentage by which an exact occupancy is widened each way; 0 leaves it exact
 * @param capacity stands in if the file has none
 * @param speed stands in if a table or a graph has none
 */
public record ImportOptions(
        @Nullable Path rooms,
        Map<Role, String> columns,
        @Nullable Integer page,
        @Nullable DecimalMark decimal,
        double widen,
        @Nullable Double capacity,
        @Nullable Double speed) {
    public static final ImportOptions NONE = new ImportOptions(null, Map.of(), null, null, 0, null, null);

    public ImportOptions {
        columns = Map.copyOf(columns);
        if (!(widen >= 0 && widen <= 100)) {
            throw new BadInputException("Ranges cannot be widened by " + widen + "%. Give a number from 0 to 100.");
        }
    }
}
