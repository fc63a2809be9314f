package exitwise.edit;

import exitwise.model.Building;

/** A building after an edit, with the id of the place that the edit made or found. */
public record Placed(Building building, String id) {
    /** Returns the building with the place that was added last. */
    public static Placed newest(Building building) {
        return new Placed(building, Structure.newest(building).id());
    }
}
