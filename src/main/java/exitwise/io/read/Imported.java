package exitwise.io.read;

import exitwise.io.SavedPlan;
import exitwise.model.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file held.
 *
 * @param network the network, which need not be a tree
 * @param plan the sinks on that network, if the file is a plan
 * @param warnings what was assumed, merged, skipped or ignored, in sentences for the user
 */
public record Imported(Network network, @Nullable SavedPlan plan, List<String> warnings) {
    public Imported {
        warnings = List.copyOf(warnings);
    }
}
