package exitwise.model.graph;

import exitwise.model.Building;
import exitwise.model.ExitRule;
import exitwise.model.Room;
import java.util.BitSet;

/**
 * Tells a building's exit doors from its other places. A door is a place of its own outside the wall: it holds nobody,
 * has no outline and ends one corridor, which carries its width. It is existing, or it is possible: a place where an
 * exit is allowed, next to one where it is not.
 */
public final class ExitDoors {
    private ExitDoors() {}

    /** Returns the indices of the doors, existing and possible. */
    public static BitSet of(Building building) {
        Adjacency adjacency = new Adjacency(building.network());
        BitSet doors = new BitSet();
        for (int v = 0; v < building.rooms().size(); v++) {
            Room room = building.rooms().get(v);
            if (room.isJunction() && room.outline().isEmpty() && adjacency.degree(v) == 1) {
                ExitRule inside =
                        building.rooms().get(adjacency.neighbour(v, 0)).exit();
                doors.set(
                        v,
                        room.exit() == ExitRule.EXISTING
                                || (room.exit() == ExitRule.ALLOWED && inside == ExitRule.FORBIDDEN));
            }
        }
        return doors;
    }
}
