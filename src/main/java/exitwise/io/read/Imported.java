package exitwise.io.read;

import exitwise.io.SavedRoutes;
import exitwise.model.Building;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file held.
 *
 * @param building the building, with its loops and any loose pieces
 * @param plan the sinks on that building, if the file is a plan
 * @param warnings what was assumed, merged, skipped or ignored, in sentences for the user
 */
public record Imported(Building building, @Nullable SavedRoutes plan, List<String> warnings) {
    public Imported {
        warnings = List.copyOf(warnings);
    }
}
