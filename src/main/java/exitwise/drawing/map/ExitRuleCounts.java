package exitwise.drawing.map;

import exitwise.model.Building;
import exitwise.model.ExitRule;
import exitwise.model.Room;

/** How many of a building's vertices have each exit rule or are junctions, which decides the marks and the legend. */
public record ExitRuleCounts(long allowed, long forbidden, long existing, long junctions) {
    static ExitRuleCounts of(Building building) {
        return new ExitRuleCounts(
                count(building, ExitRule.ALLOWED),
                count(building, ExitRule.FORBIDDEN),
                count(building, ExitRule.EXISTING),
                building.rooms().stream().filter(Room::isJunction).count());
    }

    /** Tells whether permitted places are the exception, and so are the ones that get a mark. */
    boolean marksPermitted() {
        return allowed > 0 && forbidden > allowed;
    }

    /** Tells whether forbidden places get a mark. One on nearly every place would read as a building full of blockages. */
    boolean marksForbidden() {
        return forbidden > 0 && (forbidden <= allowed || allowed + existing == 0);
    }

    private static long count(Building building, ExitRule rule) {
        return building.rooms().stream().filter(room -> room.exit() == rule).count();
    }
}
