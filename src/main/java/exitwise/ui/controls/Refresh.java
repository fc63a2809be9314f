package exitwise.ui.controls;

import javafx.application.Platform;
import javafx.beans.value.ObservableValue;

/** Runs an update once, soon, however many changes have called for it. */
public final class Refresh {
    private final Runnable update;
    private boolean due;

    /** Schedules the first update, and another whenever one of the sources changes. */
    public Refresh(Runnable update, ObservableValue<?>... sources) {
        this.update = update;
        for (ObservableValue<?> source : sources) {
            source.addListener((property, before, after) -> request());
        }
        request();
    }

    public void request() {
        if (!due) {
            due = true;
            Platform.runLater(this::flush);
        }
    }

    /** Runs the update now, if one is due. */
    public void flush() {
        if (due) {
            due = false;
            update.run();
        }
    }
}
