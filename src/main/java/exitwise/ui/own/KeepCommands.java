package exitwise.ui.own;

import exitwise.edit.plan.SignChanges;
import exitwise.model.Routing;
import exitwise.ui.shell.Command;
import exitwise.ui.state.Origin;
import exitwise.ui.state.Plans;
import exitwise.ui.state.Solution;
import exitwise.ui.state.Workspace;
import javafx.beans.value.ObservableValue;
import org.kordamp.ikonli.feather.Feather;

/** The commands that keep the plan on show, look past the kept one, and let it go. */
record KeepCommands(Command keep, Command showNew, Command back, Command letGo) {
    static KeepCommands of(Workspace workspace) {
        Plans plans = workspace.plans();
        ObservableValue<Origin> origin = plans.current().map(Solution::origin);
        Command back = Command.of("back-to-best", "", "Stops looking at this plan", plans::showDocumentsPlan)
                .disabledWhen(
                        plans.shown().map(shown -> !isALook(shown.origin())).orElse(true));
        back.text()
                .bind(workspace
                        .buildingProperty()
                        .map(building ->
                                building.keptPlan() == null ? "Back to the Solved Plan" : "Back to the Kept Plan"));
        return new KeepCommands(
                Command.of(
                                "keep-plan",
                                "Keep This Plan",
                                "Saves these exits and routes with the building, so that edits do not reshuffle them",
                                () -> keep(workspace))
                        .icon(Feather.LOCK)
                        .shortcut("Shortcut+K")
                        .disabledWhen(origin.map(shown -> !canBeKept(shown)).orElse(true)),
                Command.of(
                                "show-new-plan",
                                "Show a New Plan",
                                "Shows the solver's plan, and keeps yours",
                                plans::showSolved)
                        .disabledWhen(origin.map(shown -> shown.kind() != Origin.Kind.KEPT)
                                .orElse(true)),
                back,
                Command.of(
                                "let-plan-go",
                                "Let It Go",
                                "Lets the plan follow the drawing again. Undo brings the kept one back",
                                () -> workspace
                                        .document()
                                        .apply("Let the Plan Go", building -> building.withKeptPlan(null)))
                        .icon(Feather.UNLOCK)
                        .disabledWhen(workspace.buildingProperty().map(building -> building.keptPlan() == null)));
    }

    static boolean isALook(Origin origin) {
        return origin.kind() == Origin.Kind.NEW || origin.kind() == Origin.Kind.TRIAL;
    }

    /** Keeping the kept plan again accepts what edits have done to it. */
    static boolean canBeKept(Origin origin) {
        return origin.kind() != Origin.Kind.KEPT || !origin.note().isEmpty();
    }

    private static void keep(Workspace workspace) {
        Solution shown = workspace.plans().current().get();
        Routing earlier = workspace.building().keptPlan();
        if (shown != null) {
            Routing plan = shown.plan().routes().routing();
            boolean replaces = earlier != null && shown.origin().kind() != Origin.Kind.KEPT;
            HandMoves.keep(
                    workspace,
                    "Keep This Plan",
                    earlier != null && replaces ? SignChanges.lettered(plan, earlier) : plan);
        }
    }
}
