package exitwise.ui.editing;

import java.util.Locale;
import org.kordamp.ikonli.feather.Feather;

/** The drawing tools. */
public enum Mode {
    SELECT("Select", Feather.MOUSE_POINTER, "Click or drag a box to select, and drag to move"),
    ROOM("Room", Feather.CIRCLE, "Click to place a room, or drag from anywhere to add one with its corridor"),
    JUNCTION("Junction", Feather.GIT_COMMIT, "Click to place a junction, or drag to add one with its corridor"),
    CORRIDOR("Corridor", Feather.SHARE_2, "Drag from one room, junction or corridor to another");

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

    Feather icon() {
        return icon;
    }
}
