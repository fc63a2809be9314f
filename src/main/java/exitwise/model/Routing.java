package exitwise.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A plan as a file states it: by id, with no figures, and not yet held against a building. {@link Routes} traces it.
 *
 * @param sinks the exits and their zones
 * @param next where each place goes next. An exit's own place, or both ends of its corridor, have no entry, and a zone
 *     with no loop needs none.
 */
public record Routing(List<Sink> sinks, Map<String, String> next) {
    public Routing {
        sinks = List.copyOf(sinks);
        // Map.copyOf probes linearly, which is slow on ids as alike as "v1", "v2" and so on.
        next = Collections.unmodifiableMap(new LinkedHashMap<>(next));
    }

    /** Returns the routing of zones that have no loop. */
    public static Routing of(List<Sink> sinks) {
        return new Routing(sinks, Map.of());
    }
}
