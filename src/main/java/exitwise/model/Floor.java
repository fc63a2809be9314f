package exitwise.model;

import org.jspecify.annotations.Nullable;

/**
 * A storey. All the floors of a building share one system of coordinates.
 *
 * @param id unique within its building
 * @param label the name that people see; empty if the id serves
 * @param floorPlan the picture beneath its drawing
 */
public record Floor(String id, String label, @Nullable FloorPlan floorPlan) {
    /** The floor of a building that lists none. */
    public static final Floor ONLY = new Floor("1", "", null);

    public Floor {
        if (id.isBlank()) {
            throw new BadInputException("A floor has an empty id. Give each floor an id of its own.");
        }
    }

    /** Returns the label, or else the id; a bare number reads as "Floor 2". */
    public String name() {
        if (!label.isBlank()) {
            return label;
        }
        return id.matches("-?\\d+") ? "Floor " + id : id;
    }

    public Floor withLabel(String newLabel) {
        return new Floor(id, newLabel, floorPlan);
    }

    public Floor withFloorPlan(@Nullable FloorPlan newFloorPlan) {
        return new Floor(id, label, newFloorPlan);
    }
}
