package exitwise.ui.importing;

import atlantafx.base.theme.Styles;
import exitwise.drawing.style.Look;
import exitwise.graph.Repair;
import exitwise.model.Building;
import exitwise.model.Room;
import exitwise.text.Numbers;
import exitwise.ui.canvas.FlawOverlay;
import exitwise.ui.canvas.PlanCanvas;
import exitwise.ui.controls.Labels;
import exitwise.ui.importing.Preview.Ready;
import exitwise.ui.state.Workspace;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows what an import would give: the building, its flaws, the report and the offer of a tree. Or else the problem. */
final class OutcomePane extends HBox {
    private final PlanCanvas canvas;
    private final Label summary = Labels.paragraph("", "heading");
    private final Label problem = Labels.paragraph("", "lead");
    private final VBox problemCard;
    private final Label flaws = Labels.paragraph("");
    private final VBox flawCard = Labels.styled(new VBox(flaws), "card", "warning");
    private final CheckBox makeTree = new CheckBox("Cut it to a tree");
    private final Label changes = Labels.paragraph("");
    private final VBox treeCard = Labels.styled(new VBox(makeTree, changes), "stack");
    private final VBox notes = Labels.styled(new VBox(), "stack");
    private final ScrollPane report;
    private @Nullable Ready ready;

    OutcomePane(ImportModel model, Workspace workspace) {
        canvas = new PlanCanvas(workspace);
        canvas.keepToOverview();
        canvas.setOption(Look.Option.LEGEND, false);
        canvas.addOverlay((picture, frame) -> {
            Repair repair = repair();
            // The picture of a large building lags behind the preview.
            return repair != null && repair.before().equals(picture.building())
                    ? FlawOverlay.changes(repair, picture, frame)
                    : List.of();
        });
        makeTree.setId("import-make-tree");
        makeTree.setTooltip(
                new Tooltip("For the classroom: cut the loops and keep the largest piece. A plan does not need it."));
        makeTree.setOnAction(event -> showCut());
        problemCard = Labels.styled(
                new VBox(
                        problem,
                        Labels.paragraph(
                                "Change a choice on the left, or correct the file and read it again.", "muted")),
                "card");
        problemCard.setId("import-problem");
        problemCard.pseudoClassStateChanged(Styles.STATE_DANGER, true);
        problemCard.setMaxHeight(USE_PREF_SIZE);
        report = Labels.scrolling(Labels.styled(new VBox(summary, flawCard, treeCard, notes), "panel"));
        report.setId("import-report");
        StackPane picture = new StackPane(canvas, problemCard);
        HBox.setHgrow(picture, Priority.ALWAYS);
        getStyleClass().add("import-outcome");
        getChildren().addAll(picture, report);
        model.preview().subscribe(this::show);
    }

    /** Returns the building to import with the report on it, or null if there is a problem. */
    @Nullable
    Ready chosen() {
        Repair repair = repair();
        if (ready == null || repair == null) {
            return ready;
        }
        List<String> report = new ArrayList<>(ready.notes());
        report.addAll(repair.sentences());
        return new Ready(repair.after(), report, ready.hasExactRooms(), "", null);
    }

    /** Returns text such as "12 rooms, 3 junctions and 14 corridors, with 40–300 people". */
    static String summary(Building building) {
        long junctions = building.rooms().stream().filter(Room::isJunction).count();
        double min = building.rooms().stream().mapToDouble(Room::min).sum();
        double max = building.rooms().stream().mapToDouble(Room::max).sum();
        String corridors = " and " + Numbers.count(building.corridors().size(), "corridor");
        return max == 0
                ? Numbers.count(junctions, "place") + corridors + ", with nobody in them"
                : Numbers.count(building.rooms().size() - junctions, "room")
                        + (junctions == 0 ? "" : ", " + Numbers.count(junctions, "junction"))
                        + corridors + ", with " + Numbers.people(min, max);
    }

    /** Returns the cut, once the user has asked for it. */
    private @Nullable Repair repair() {
        return ready == null || !makeTree.isSelected() ? null : ready.cut();
    }

    private void showCut() {
        Repair repair = repair();
        changes.setText(repair == null ? "" : String.join(" ", repair.sentences()));
        Labels.present(changes, repair != null);
        Labels.present(
                flawCard, repair == null && ready != null && !ready.flaws().isEmpty());
        canvas.redrawOverlays();
    }

    private void show(Preview preview) {
        Ready shown = preview.ready();
        ready = shown;
        problem.setText(preview.problem());
        problemCard.setVisible(shown == null);
        canvas.setVisible(shown != null);
        Labels.present(report, shown != null);
        if (shown == null) {
            return;
        }
        canvas.show(shown.building(), null);
        canvas.fit();
        summary.setText(summary(shown.building()));
        notes.getChildren()
                .setAll(shown.notes().stream()
                        .map(note -> Labels.paragraph(note, "note"))
                        .toList());
        flaws.setText("It has " + shown.flaws() + ". After importing, the Plan tab shows where, and offers remedies.");

        Labels.present(treeCard, shown.cut() != null);
        showCut();
    }
}
