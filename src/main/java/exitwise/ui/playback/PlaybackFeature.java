package exitwise.ui.playback;

import exitwise.ui.playback.exits.ExitsTab;
import exitwise.ui.playback.explain.ExplainTab;
import exitwise.ui.playback.own.OwnPlans;
import exitwise.ui.playback.player.Canvases;
import exitwise.ui.playback.player.PlaybackTab;
import exitwise.ui.playback.state.Player;
import exitwise.ui.shell.Shell;
import java.util.Objects;

/** Puts playback and the explanations into the window. */
public final class PlaybackFeature {
    private PlaybackFeature() {}

    public static void install(Shell shell) {
        shell.addStylesheet(Objects.requireNonNull(PlaybackFeature.class.getResource("playback.css"))
                .toExternalForm());
        Player player = new Player(shell.workspace());
        PlaybackTab.install(shell, player);
        ExitsTab.install(shell);
        // Overlays are painted in this order, and people belong above Explain's rings.
        ExplainTab.install(shell, player);
        Canvases.install(shell, player);
        OwnPlans.install(shell, player);
    }
}
