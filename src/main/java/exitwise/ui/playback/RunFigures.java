package exitwise.ui.playback;

import exitwise.text.Numbers;
import exitwise.text.Units;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.Parts;
import exitwise.ui.state.playback.Evacuation;
import exitwise.ui.state.playback.Run;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The scenario's people, its time, its best time and its regret. */
final class RunFigures extends VBox {
    private final Label people = figure("People", "run-people", "Everyone in the building in this scenario");
    private final Label time = figure("This plan", "run-time", "How this plan fares in this scenario");
    private final Label best =
            figure("Best in hindsight", "run-best", "How the best plan for this very scenario fares");
    private final Label regret = figure("Regret", "run-regret", "How far this plan is behind that one");

    RunFigures() {
        getStyleClass().add("run-figures");
    }

    void show(Run run, boolean searching, Units units) {
        Evacuation hindsight = run.hindsight();
        String unknown = searching ? "working…" : "not known";
        people.setText(Numbers.brief(run.scenario().total()));
        time.setText(units.cost(run.course().time()));
        best.setText(hindsight == null ? unknown : units.cost(hindsight.time()));
        regret.setText(
                run.regret().isEmpty() ? unknown : units.cost(run.regret().getAsDouble()));
    }

    private Label figure(String name, String id, String help) {
        Label title = Labels.line(name, "muted");
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        Parts.describe(title, help);
        Label value = Labels.line("", "heading");
        value.setId(id);
        title.setLabelFor(value);
        getChildren().add(new HBox(12, title, value));
        return value;
    }
}
