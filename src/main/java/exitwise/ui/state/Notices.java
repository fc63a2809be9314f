package exitwise.ui.state;

import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The one remark that the window shows over the canvas, where a dialog would be too much. */
public final class Notices {
    /** A remark. One with an offer has a button, and one that lasts stays until it is closed or replaced. */
    public record Notice(
            String text, boolean lasts, @Nullable Offer offer) {}

    /** The text of a button, and what it does. */
    public record Offer(String text, Runnable action) {}

    private final ReadOnlyObjectWrapper<@Nullable Notice> current = new ReadOnlyObjectWrapper<>();

    /** Shows a remark for a few seconds. */
    public void post(String text) {
        current.set(new Notice(text, false, null));
    }

    public void post(String text, String button, Runnable action) {
        current.set(new Notice(text, false, new Offer(button, action)));
    }

    public void postLasting(String text) {
        current.set(new Notice(text, true, null));
    }

    public void dismiss() {
        current.set(null);
    }

    public ReadOnlyObjectProperty<@Nullable Notice> current() {
        return current.getReadOnlyProperty();
    }
}
