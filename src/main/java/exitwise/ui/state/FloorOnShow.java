package exitwise.ui.state;

import exitwise.drawing.map.Picture;
import exitwise.model.Building;
import exitwise.model.ExitRule;
import exitwise.model.Floor;
import java.util.List;
import javafx.beans.property.SimpleIntegerProperty;

/** The index of the floor on show, or {@link Picture#ALL_FLOORS}. A value that names no floor becomes the nearest that does. */
final class FloorOnShow extends SimpleIntegerProperty {
    private List<String> ids = List.of(Floor.ONLY.id());

    @Override
    public void set(int floor) {
        super.set(ids.size() == 1 ? 0 : Math.max(Picture.ALL_FLOORS, Math.min(ids.size() - 1, floor)));
    }

    /** Starts on the lowest floor that has an exit. */
    void open(Building building) {
        ids = idsOf(building);
        set(building.rooms().stream()
                .filter(room -> room.exit() == ExitRule.EXISTING)
                .mapToInt(building::floorOf)
                .min()
                .orElse(0));
    }

    /** Stays with the same floor wherever an edit has put it, or else at the same height. */
    void follow(Building edited) {
        List<String> before = ids;
        ids = idsOf(edited);
        int moved = get() == Picture.ALL_FLOORS ? -1 : ids.indexOf(before.get(get()));
        set(moved < 0 ? get() : moved);
    }

    private static List<String> idsOf(Building building) {
        return building.floors().stream().map(Floor::id).toList();
    }
}
