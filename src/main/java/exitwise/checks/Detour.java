package exitwise.checks;

import exitwise.model.Routes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The routes round a blockage.
 *
 * @param routes those of a variant of the building, which keeps its ids, lacks the places that are cut off, and has a
 *     junction for each exit inside a corridor; null if everyone is trapped
 * @param exits for each sink of these routes, which of the plan's exits it is, and so its letter
 */
public record Detour(Loss loss, @Nullable Routes routes, List<Integer> exits) {
    public Detour {
        exits = List.copyOf(exits);
    }
}
