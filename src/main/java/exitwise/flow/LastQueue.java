package exitwise.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The queue that decides the evacuation time: the last person out leaves it at {@code until}, and waits nowhere after.
 *
 * @param place the index of the place at which it stands; the corridor out of that place is the narrowing
 * @param from since when the narrowing has run full without a break
 * @param until when the queue has cleared
 * @param rooms those whose people feed it, from queue to queue, so that one more person in any of them would make the
 *     evacuation longer; in the order of the building
 */
public record LastQueue(int place, double from, double until, List<Integer> rooms) {
    public LastQueue {
        rooms = List.copyOf(rooms);
    }

    static LastQueue of(Jam last, double until, List<Jam> jams) {
        Set<Jam> feeding = new HashSet<>(Set.of(last));
        List<Integer> rooms = new ArrayList<>();
        for (int i = jams.size() - 1; i >= 0; i--) {
            Jam jam = jams.get(i);
            if (feeding.contains(jam) || feeding.contains(jam.next)) {
                feeding.add(jam);
                if (jam.holdsOwnPeople) {
                    rooms.add(jam.place);
                }
            }
        }
        rooms.sort(null);
        return new LastQueue(last.place, last.from, until, rooms);
    }
}
