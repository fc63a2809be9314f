package exitwise.ui.playback;

import exitwise.drawing.playback.CrowdOverlay;
import exitwise.drawing.poster.PlaybackStill;
import exitwise.drawing.style.Look;
import exitwise.flow.Simulation;
import exitwise.text.Units;
import exitwise.ui.canvas.PlanCanvas;
import exitwise.ui.shell.Shell;
import exitwise.ui.state.playback.Evacuation;
import exitwise.ui.state.playback.Player;
import exitwise.ui.state.playback.Run;
import java.util.Objects;
import javafx.scene.layout.StackPane;

/** Puts the run on the main canvas and, while comparing, the best plan in hindsight on a second one beside it. */
public final class Canvases {
    private static final String HINDSIGHT = "Best in hindsight";

    private final Shell shell;
    private final Player player;
    private final PlanCanvas second;
    private final EvacuationView own;
    private final EvacuationView best;

    private Canvases(Shell shell, Player player) {
        this.shell = shell;
        this.player = player;
        second = new PlanCanvas(shell.workspace());
        second.setId("hindsight-canvas");
        second.setAccessibleText("The best plan in hindsight");
        second.setOption(Look.Option.LEGEND, false);
        second.moveWith(shell.canvas());
        own = new EvacuationView(shell.canvas(), shell.workspace(), player.clock(), "own-caption");
        best = new EvacuationView(second, shell.workspace(), player.clock(), "hindsight-caption");
    }

    public static void install(Shell shell, Player player) {
        Canvases canvases = new Canvases(shell, player);
        shell.addOverCanvas(canvases.own.caption());
        StackPane beside = new StackPane(canvases.second, canvases.best.caption());

        player.comparing().subscribe(comparing -> {
            shell.setBeside(comparing ? beside : null);
            canvases.refresh();
        });
        shell.offerStill(player.clock().active().not().or(player.nothingFlows()), canvases::moment);
        player.run().subscribe(run -> canvases.refresh());
        player.searching().subscribe(searching -> canvases.refresh());
        shell.workspace().buildingProperty().subscribe(building -> canvases.refresh());
    }

    private PlaybackStill moment() {
        Run run = Objects.requireNonNull(player.run().get());
        Simulation simulation = Objects.requireNonNull(run.course().simulation());
        Units units = shell.workspace().units().get();
        double time = player.clock().time().get();
        String caption =
                run.choice().title() + " at " + units.clock(time) + ", " + Captions.progress(simulation, time, units);
        return new PlaybackStill(caption, frame -> new CrowdOverlay(simulation, frame).at(time));
    }

    private void refresh() {
        Run run = player.run().get();
        boolean comparing = player.comparing().get();
        if (run == null) {
            own.show(null, "");
        } else {
            own.show(run.course(), comparing ? "This plan" : run.choice().title());
        }
        if (!comparing) {
            best.show(null, "");
            return;
        }
        Evacuation hindsight = run == null ? null : run.hindsight();
        if (run != null && hindsight != null) {
            second.show(run.building(), hindsight.zones());
            best.show(hindsight, HINDSIGHT);
        } else {
            second.show(shell.workspace().building(), null);
            boolean gaveUp = run != null && !player.searching().get();
            best.show(null, HINDSIGHT + (gaveUp ? " · not found in time" : " · working…"));
        }
    }
}
