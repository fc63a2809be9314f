package exitwise.model;

import java.util.List;

/**
 * A time before which no routing with k exits, even one that splits rooms, has everyone out, and the reason: "These
 * rooms hold 412 people, and all ways out of them carry 2.7 a second." Rooms and corridors are indices into the
 * building's lists.
 *
 * @param time the bound: the people over the rate, plus the delay and the walk. For a room that is empty, or is itself
 *     an exit, it is the delay and the walk alone.
 * @param rooms the rooms that cannot be emptied sooner; none if nobody has to wait or walk
 * @param people all that those rooms hold
 * @param corridors the narrowest set of corridors that everyone in those rooms must pass
 * @param rate the people a second that those corridors carry together
 * @param exits the places that are exits in this reason. Where exits are to be chosen they are the choice with the
 *     least bound. With too many choices to try they are every permitted place, or the k that could take most
 *     people; a corridor that feeds those from both ends counts twice in the rate.
 */
public record FlowBound(
        double time, List<Integer> rooms, double people, List<Integer> corridors, double rate, List<Integer> exits) {
    public FlowBound {
        rooms = List.copyOf(rooms);
        corridors = List.copyOf(corridors);
        exits = List.copyOf(exits);
    }
}
