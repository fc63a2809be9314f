package exitwise.model;

import java.util.List;

/**
 * An exit and its zone.
 *
 * @param place where the exit is
 * @param block the ids of the connected vertices that leave by it, with its vertex or both ends of its edge
 */
public record Sink(Place place, List<String> block) {
    public Sink {
        block = List.copyOf(block);
    }
}
