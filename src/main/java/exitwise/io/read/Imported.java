package exitwise.io.read;

import exitwise.io.SavedRoutes;
import exitwise.model.Building;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file held.
 *
 * @param building the building, which need not be a tree
 * @param plan the sinks on that building, if the file is a plan
 * @param warnings what was assumed, merged, skipped or ignored, in sentences for the user
 */
public record Imported(Building building, @Nullable SavedRoutes plan, List<String> warnings) {
    public Imported {
        warnings = List.copyOf(warnings);
    }
}
