package exitwise.ui.canvas;

import exitwise.drawing.map.Picture;
import exitwise.drawing.zones.Zones;
import exitwise.edit.Document;
import exitwise.model.Building;
import exitwise.ui.state.CoalescingRunner;
import exitwise.ui.state.Tasks;
import org.jspecify.annotations.Nullable;

/** Makes a canvas's picture when it is first needed, however often its building, plan and floor change before then. */
final class LatestPicture {
    /** The picture of a larger building is made in the background, so that no edit waits for it. */
    private static final int MOST_PICTURED_AT_ONCE = 2000;

    private record Content(Building building, @Nullable Zones zones, int floor) {
        Picture picture() {
            return Picture.of(building, zones, floor);
        }
    }

    private final CoalescingRunner picturing;
    private final Runnable changed;
    private Content content = new Content(Document.newBuilding(), null, 0);
    private Picture picture = content.picture();
    private boolean due;

    LatestPicture(Tasks tasks, Runnable changed) {
        picturing = new CoalescingRunner(tasks);
        this.changed = changed;
    }

    void show(Building building, @Nullable Zones zones, int floor) {
        content = new Content(building, zones, floor);
        due = building.rooms().size() <= MOST_PICTURED_AT_ONCE;
        if (due) {
            picturing.cancel();
            changed.run();
        } else {
            picturing.run(content::picture, ready -> {
                picture = ready;
                changed.run();
            });
        }
    }

    void showFloor(int floor) {
        show(content.building, content.zones, floor);
    }

    /** Returns the building last given, which the picture may lag behind. */
    Building building() {
        return content.building;
    }

    Picture latest() {
        if (due) {
            picture = content.picture();
            due = false;
        }
        return picture;
    }

    boolean isBusy() {
        return picturing.isBusy();
    }
}
