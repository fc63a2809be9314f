package exitwise.ui.own;

import exitwise.model.Goal;
import exitwise.model.RoutedOutcome;
import exitwise.model.RoutedPlan;
import exitwise.ui.canvas.PlanCanvas;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.Parts;
import exitwise.ui.shell.Command;
import exitwise.ui.shell.Shell;
import exitwise.ui.state.Plans;
import exitwise.ui.state.Solution;
import exitwise.ui.state.Workspace;
import exitwise.ui.state.playback.Player;
import java.util.List;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The parts of the Plan tab that offer other plans, and set the one on show beside the optimum. */
public final class OwnPlans {
    private final Workspace workspace;
    private final GridPane comparison = new GridPane();

    private OwnPlans(Workspace workspace) {
        this.workspace = workspace;
        comparison.setId("own-comparison");
        comparison.getStyleClass().add("own-comparison");
        ColumnConstraints names = new ColumnConstraints();
        names.setHgrow(Priority.ALWAYS);
        ColumnConstraints figures = new ColumnConstraints();
        figures.setHalignment(HPos.RIGHT);
        comparison.getColumnConstraints().addAll(names, figures, figures);
    }

    public static void install(Shell shell, Player player) {
        Plans plans = shell.workspace().plans();
        BooleanBinding noPlan = plans.current().isNull();
        Command move = moveCommand(shell, player).disabledWhen(noPlan);
        Command full = Command.of(
                        "fastest-full",
                        "Fastest When Full",
                        "Shows the plan that is fastest for a full building, with its regret",
                        () -> plans.showBestFor("Fastest for a full building", Goal.MAX))
                .disabledWhen(noPlan);
        Command emptiest = Command.of(
                        "fastest-emptiest",
                        "Fastest When Emptiest",
                        "Shows the plan that is fastest with every room at its minimum, with its regret",
                        () -> plans.showBestFor("Fastest for the emptiest building", Goal.MIN))
                .disabledWhen(noPlan);
        shell.addCommands(Shell.Section.PLANS, move, full, emptiest);
        OwnPlans own = new OwnPlans(shell.workspace());
        FlowPane buttons = new FlowPane(6, 6, move.button(), full.button(), emptiest.button());
        buttons.getStyleClass().add("other-plans");
        VBox section = new VBox(Labels.line("Try another plan", "heading"), buttons);
        section.getStyleClass().add("stack");
        shell.addToPlanTab(section);
        shell.addToOwnPlanCard(own.comparison);
        plans.shown().subscribe(shown -> Labels.present(section, shown != null));
        plans.current().subscribe(current -> own.compare());
        plans.solved().subscribe(solved -> own.compare());
    }

    private static Command moveCommand(Shell shell, Player player) {
        PlanCanvas canvas = shell.canvas();
        PlanTool tool = new PlanTool(shell.workspace());
        BooleanProperty moving = new SimpleBooleanProperty();
        canvas.addOverlay((picture, frame) ->
                moving.get() && !player.clock().playing().get() ? tool.handles(picture, frame) : List.of());
        canvas.borrowedTool().subscribe(borrowed -> moving.set(tool.equals(borrowed)));
        moving.subscribe((before, on) -> {
            if (on) {
                player.clock().stop();
                canvas.borrowedTool().set(tool);
                shell.workspace().notices().post("Drag an exit, or a knob between two zones. Escape ends this.");
            } else if (tool.equals(canvas.borrowedTool().get())) {
                canvas.borrowedTool().set(null);
            }
        });
        shell.workspace().plans().stale().subscribe(stale -> moving.set(moving.get() && !stale));
        return Command.toggle(
                        "move-exits",
                        "Move Exits and Borders",
                        "Lets you drag an exit, or the border between two zones",
                        moving)
                .icon(Feather.MOVE);
    }

    private void compare() {
        Solution current = workspace.plans().current().get();
        Solution solved = workspace.plans().solved().get();
        comparison.getChildren().clear();
        Labels.present(comparison, current != null && current.isOwn());
        if (current == null || !current.isOwn()) {
            return;
        }
        RoutedPlan own = current.plan();
        RoutedPlan best = solved == null ? null : solved.plan();
        boolean proven = best == null ? own.finished() : best.optimal();
        comparison.addRow(
                0,
                new Label(),
                Labels.line("This plan", "muted"),
                Labels.line(proven ? "Best plan" : "Best found", "muted"));
        Double leastKnown = proven ? own.lowerBound() : null;
        addRow("Max regret", own.maxRegret(), best == null ? leastKnown : Double.valueOf(best.maxRegret()));
        addRow("Full building", own.timeAtMax(), best == null ? null : best.timeAtMax());
        addRow("Its worst case", worstTime(own), worstTime(best));
    }

    private void addRow(String name, @Nullable Double own, @Nullable Double best) {
        comparison.addRow(
                comparison.getRowCount(),
                Labels.line(name, "muted"),
                Labels.line(figure(own), "heading"),
                new Label(figure(best)));
    }

    private String figure(@Nullable Double value) {
        return value == null ? "–" : Parts.figure(value, workspace.units().get());
    }

    private static @Nullable Double worstTime(@Nullable RoutedPlan plan) {
        RoutedOutcome worst = plan == null ? null : plan.worstCase();
        return worst == null ? null : worst.time();
    }
}
