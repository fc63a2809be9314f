package exitwise.ui.playback;

import exitwise.ui.shell.Shell;
import javafx.scene.control.Tab;

/** Puts playback and the explanations into the window. */
public final class PlaybackFeature {
    private PlaybackFeature() {}

    public static void install(Shell shell) {
        shell.addBottomTab(new Tab("Playback"));
    }
}
