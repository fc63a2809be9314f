package exitwise.ui.editing;

import java.util.Locale;
import org.kordamp.ikonli.feather.Feather;

/** The drawing tools. */
public enum Mode {
    SELECT("Select", 1, Feather.MOUSE_POINTER, "Click or drag a box to select, and drag to move"),
    ROOM(
            "Room",
            2,
            Feather.CIRCLE,
            "Click to place a room, drag a rectangle to outline one, or drag one out of a corridor"),
    OUTLINE(
            "Outline",
            7,
            Feather.HEXAGON,
            "Click each corner of a room, and the first again. Backspace takes one back"),
    JUNCTION("Junction", 3, Feather.GIT_COMMIT, "Click to place a junction, or drag to add one with its corridor"),
    CORRIDOR("Corridor", 4, Feather.SHARE_2, "Drag from one room, junction or corridor to another"),
    DOOR("Door", 5, Feather.LOG_OUT, "Click just outside an exit door, or drag to there from the place inside it"),
    STAIR("Stair", 6, Feather.TRENDING_UP, "Click where a stair joins this floor to the next");

    private final String title;
    private final int key;
    private final Feather icon;
    private final String hint;

    Mode(String title, int key, Feather icon, String hint) {
        this.key = key;
        this.title = title;
        this.icon = icon;
        this.hint = hint;
    }

    public String title() {
        return title;
    }

    public String hint() {
        return hint;
    }

    /** Returns the id of the command that picks this tool. */
    public String commandId() {
        return "tool-" + name().toLowerCase(Locale.ROOT);
    }

    String shortcut() {
        return "Shortcut+" + key;
    }

    Feather icon() {
        return icon;
    }
}
