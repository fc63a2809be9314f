package exitwise.ui.editing;

import java.util.Locale;
import org.kordamp.ikonli.feather.Feather;

/** The drawing tools. */
public enum Mode {
    SELECT("Select", Feather.MOUSE_POINTER, "Click or drag a box to select, and drag to move"),
    ROOM(
            "Room",
            Feather.CIRCLE,
            "Click to place a room, drag a rectangle to outline one, or drag one out of a corridor"),
    JUNCTION("Junction", Feather.GIT_COMMIT, "Click to place a junction, or drag to add one with its corridor"),
    CORRIDOR("Corridor", Feather.SHARE_2, "Drag along a corridor, or from one place to another"),
    DOOR("Door", Feather.LOG_OUT, "Click just outside an exit door, or drag to there from the place inside it"),
    STAIR("Stair", Feather.TRENDING_UP, "Click where a stair joins this floor to the next"),
    OUTLINE("Outline", Feather.HEXAGON, "Click each corner of a room, and the first again. Backspace takes one back");

    private final String title;
    private final Feather icon;
    private final String hint;

    Mode(String title, Feather icon, String hint) {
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

    /** Tells whether a plain tree, as in the classroom, has no need of this tool. */
    public boolean isForTracing() {
        return this == STAIR || this == OUTLINE;
    }

    public Feather icon() {
        return icon;
    }
}
