package exitwise.ui.playback;

import exitwise.ui.shell.Shell;
import java.util.Objects;

/** Puts playback into the window. */
public final class PlaybackFeature {
    private PlaybackFeature() {}

    public static void install(Shell shell) {
        shell.addStylesheet(Objects.requireNonNull(PlaybackFeature.class.getResource("playback.css"))
                .toExternalForm());
        PlaybackTab.install(shell, shell.player());
        Canvases.install(shell, shell.player());
    }
}
