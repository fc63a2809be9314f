package exitwise.ui.playback.player;

import exitwise.drawing.Look;
import exitwise.drawing.Moment;
import exitwise.drawing.playback.Crowd;
import exitwise.flow.Simulation;
import exitwise.text.Units;
import exitwise.ui.canvas.PlanCanvas;
import exitwise.ui.export.ExportFeature;
import exitwise.ui.playback.state.Course;
import exitwise.ui.playback.state.Player;
import exitwise.ui.playback.state.Run;
import exitwise.ui.shell.Shell;
import java.util.Objects;
import javafx.scene.layout.StackPane;

/** Puts the run on the main canvas and, while comparing, the best plan in hindsight on a second one beside it. */
public final class Canvases {
    private static final String HINDSIGHT = "Best in hindsight";

    private final Shell shell;
    private final Player player;
    private final PlanCanvas second;
    private final CourseView own;
    private final CourseView best;

    private Canvases(Shell shell, Player player) {
        this.shell = shell;
        this.player = player;
        second = new PlanCanvas(shell.workspace());
        second.setId("hindsight-canvas");
        second.setAccessibleText("The best plan in hindsight");
        second.setOption(Look.Option.LEGEND, false);
        second.moveWith(shell.canvas());
        own = new CourseView(shell.canvas(), shell.workspace(), player.clock(), "own-caption");
        best = new CourseView(second, shell.workspace(), player.clock(), "hindsight-caption");
    }

    public static void install(Shell shell, Player player) {
        Canvases canvases = new Canvases(shell, player);
        shell.addOverCanvas(canvases.own.caption());
        StackPane beside = new StackPane(canvases.second, canvases.best.caption());

        player.comparing().subscribe(comparing -> {
            shell.setBeside(comparing ? beside : null);
            canvases.refresh();
        });
        ExportFeature.addFrameCommand(shell, player.clock().active().not().or(player.nothingFlows()), canvases::moment);
        player.run().subscribe(run -> canvases.refresh());
        player.searching().subscribe(searching -> canvases.refresh());
        shell.workspace().networkProperty().subscribe(network -> canvases.refresh());
    }

    private Moment moment() {
        Run run = Objects.requireNonNull(player.run().get());
        Simulation simulation = Objects.requireNonNull(run.course().simulation());
        Units units = shell.workspace().units().get();
        double time = player.clock().time().get();
        String caption =
                run.choice().title() + " at " + units.clock(time) + ", " + Captions.progress(simulation, time, units);
        return new Moment(caption, frame -> new Crowd(simulation, frame).at(time));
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
        Course hindsight = run == null ? null : run.hindsight();
        if (run != null && hindsight != null) {
            second.show(run.network(), hindsight.zones());
            best.show(hindsight, HINDSIGHT);
        } else {
            second.show(shell.workspace().network(), null);
            boolean gaveUp = run != null && !player.searching().get();
            best.show(null, HINDSIGHT + (gaveUp ? " · not found in time" : " · working…"));
        }
    }
}
