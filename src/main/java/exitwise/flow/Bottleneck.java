package exitwise.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The queue at one place, at its longest.
 *
 * @param vertex the place's index
 * @param people the length of the queue, with those who have set off from there and not yet left
 * @param time when it is first that long
 */
public record Bottleneck(int vertex, double people, double time) {
    /** The people by which a queue must grow to count as longer, so that rounding makes no queue. */
    private static final double GROWTH = 1e-9;

    static List<Bottleneck> longestFirst(List<Jam.Phase> phases) {
        List<Bottleneck> found = new ArrayList<>();
        for (int i = 0; i < phases.size(); ) {
            Bottleneck longest = new Bottleneck(phases.get(i).place(), 0, 0);
            for (; i < phases.size() && phases.get(i).place() == longest.vertex; i++) {
                Jam.Phase phase = phases.get(i);
                longest = longest.orLonger(phase.before(), phase.from()).orLonger(phase.after(), phase.until());
            }
            if (longest.people > 0) {
                found.add(longest);
            }
        }
        found.sort(Comparator.comparingDouble(Bottleneck::people).reversed().thenComparingInt(Bottleneck::vertex));
        return List.copyOf(found);
    }

    private Bottleneck orLonger(double queue, double at) {
        return queue > people + GROWTH * Math.max(1, people) ? new Bottleneck(vertex, queue, at) : this;
    }
}
