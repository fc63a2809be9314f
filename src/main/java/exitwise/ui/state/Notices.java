package exitwise.ui.state;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The one remark that the window shows over the canvas, where a dialog would be too much. */
public final class Notices {
    /** A remark, with a button for each offer. One that lasts stays until it is closed or replaced. */
    public record Notice(String text, boolean lasts, List<Offer> offers) {}

    /** The text of a button, and what it does. */
    public record Offer(String text, Runnable action) {}

    private final ReadOnlyObjectWrapper<@Nullable Notice> current = new ReadOnlyObjectWrapper<>();
    private @Nullable Notice question;

    /** Shows a remark for a few seconds. */
    public void post(String text) {
        current.set(new Notice(text, false, List.of()));
    }

    public void post(String text, String button, Runnable action) {
        current.set(new Notice(text, false, List.of(new Offer(button, action))));
    }

    public void postLasting(String text) {
        current.set(new Notice(text, true, List.of()));
    }

    /** Puts a question, which stays until one of its answers is chosen or it is closed. */
    public void ask(String text, List<Offer> answers) {
        question = new Notice(text, true, List.copyOf(answers));
        current.set(question);
    }

    /** Tells whether the notice on show is a question. */
    public boolean isAsking() {
        return question != null && question.equals(current.get());
    }

    /** Takes back a question that has been overtaken, and leaves any other notice. */
    public void withdrawQuestion() {
        if (isAsking()) {
            dismiss();
        }
    }

    public void dismiss() {
        current.set(null);
    }

    public ReadOnlyObjectProperty<@Nullable Notice> current() {
        return current.getReadOnlyProperty();
    }
}
