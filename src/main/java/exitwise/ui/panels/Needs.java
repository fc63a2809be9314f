package exitwise.ui.panels;

import exitwise.model.Building;
import exitwise.model.Corridor;

/** Which of the facts beyond the paper's a building uses. The panels keep the others out of sight. */
final class Needs {
    private Needs() {}

    /** Widths, stairs, directions and closures come together, since a real building soon has them all. */
    static boolean passages(Building building) {
        return !building.corridors().stream().allMatch(Corridor::isPlain);
    }

    static boolean speeds(Building building) {
        return building.corridors().stream().anyMatch(corridor -> corridor.speed() != null);
    }

    static boolean delays(Building building) {
        return building.delay() > 0 || building.rooms().stream().anyMatch(room -> room.delay() != null);
    }

    static boolean uses(Building building) {
        return building.rooms().stream()
                .anyMatch(room -> !room.use().isEmpty() || !room.outline().isEmpty());
    }

    static boolean floors(Building building) {
        return building.floors().size() > 1;
    }
}
