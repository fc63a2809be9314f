package exitwise.solver.scenarios.doors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** States of which none outdoes another. */
final class ParetoFront implements Iterable<SubtreeState> {
    private final List<SubtreeState> states = new ArrayList<>();
    private final long horizon;

    /** Takes the latest time at which anyone can still join a state's crowd. */
    ParetoFront(long horizon) {
        this.horizon = horizon;
    }

    /** Adds the state, unless it is outdone; returns whether it did. */
    boolean offer(SubtreeState state) {
        for (int i = 0; i < states.size(); i++) {
            if (states.get(i).outdoes(state, horizon)) {
                // A state that outdoes one tends to outdo the next as well.
                Collections.swap(states, i, i / 2);
                return false;
            }
        }
        states.removeIf(kept -> state.outdoes(kept, horizon));
        return states.add(state);
    }

    /** Keeps only the least late states for each number of sinks; returns whether that dropped any. */
    boolean trim(int width, long[] deadlines) {
        if (states.size() <= width) {
            return false;
        }
        states.sort(Comparator.comparingLong(state -> state.crowd().overrun(deadlines) + state.sinkDepth()));
        Map<Integer, Integer> seen = new HashMap<>();
        List<SubtreeState> all = List.copyOf(states);
        states.clear();
        for (SubtreeState state : all) {
            if (seen.merge(state.sinks(), 1, Integer::sum) <= width) {
                states.add(state);
            }
        }
        return states.size() < all.size();
    }

    boolean isEmpty() {
        return states.isEmpty();
    }

    SubtreeState fewestSinks() {
        return Collections.min(states, Comparator.comparingInt(SubtreeState::sinks));
    }

    @Override
    public Iterator<SubtreeState> iterator() {
        return states.iterator();
    }
}
