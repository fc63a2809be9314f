package exitwise.flow;

/**
 * People who leave a vertex without a gap, at the capacity, and stay together until they join a queue or get out.
 *
 * <p>A platoon is timed by when it would reach the sink if nothing held it up. That does not change as it walks, so a
 * vertex that it passes freely needs no record of it, and a run has fewer than two platoons for each vertex.
 */
final class Platoon {
    /** Stands for the sink, as the end of a platoon's walk. */
    static final int OUT = -1;

    final int origin;

    /** When the first person would reach the sink. */
    final double head;

    /** When the last person would. */
    final double tail;

    /** 0 for the warden of a checked empty room. */
    final double people;

    /** The vertex whose queue it joins, or {@link #OUT}. */
    int end = OUT;

    Platoon(int origin, double head, double people, double capacity) {
        this.origin = origin;
        this.head = head;
        this.tail = head + people / capacity;
        this.people = people;
    }

    /** Returns how many have passed, by the given time, a place that lies the given walk from the sink. */
    double passed(double walk, double time, double capacity) {
        return time + walk >= tail ? people : Math.max(0, (time + walk - head) * capacity);
    }
}
