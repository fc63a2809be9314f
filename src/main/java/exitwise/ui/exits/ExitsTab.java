package exitwise.ui.exits;

import atlantafx.base.theme.Styles;
import exitwise.drawing.chart.ExitsChart;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import exitwise.model.BadInputException;
import exitwise.text.Numbers;
import exitwise.ui.controls.ChartView;
import exitwise.ui.controls.FigureTable;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.Parts;
import exitwise.ui.shell.Shell;
import exitwise.ui.state.Plans;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows the full building's time and the max regret for each number of exits. It works only while it is in view. */
public final class ExitsTab {
    private static final String WHY_REGRET_RISES = "Regret can rise with more exits. It measures this plan against the"
            + " best plan in hindsight, which gets the extra exit too, and may gain more from it.";

    private final Workspace workspace;
    private final Tab tab = new Tab("Exits");
    private final Sweep sweep;
    private final ChartView chartView;
    private final FigureTable<Sweep.Row> table;
    private final TextField targetField = new TextField();
    private final Label verdict = Labels.paragraph("");
    private final Label status = Labels.paragraph("", "muted");
    private final Hyperlink more = new Hyperlink("Try more exits");
    private final VBox figures;
    private @Nullable ExitsChart chart;
    private @Nullable Target target;
    private String targetFault = "";

    private ExitsTab(Workspace workspace) {
        this.workspace = workspace;
        sweep = new Sweep(workspace.tasks(), this::refresh);
        chartView = new ChartView(workspace.settings().look(), this::layOutChart);
        chartView.setId("exits-chart");
        chartView.setAccessibleText("Chart of the table below");
        table = new FigureTable<>(workspace.settings().look());
        table.setId("exits-table");
        Parts.describe(table, "Click a row, or press Enter on it, to plan for that many exits");
        table.addColumn("Exits", 0.24, row -> row.k() + (row.equals(firstMet()) ? "  ✓" : ""));
        table.addColumn("Full building", 0.39, row -> figure(row.timeAtMax()));
        table.addColumn("Max regret", 0.37, row -> (row.proven() ? "" : "≤ ") + figure(row.maxRegret()));
        figures = new VBox(chartView, targetRow(), verdict, table);
        figures.getStyleClass().add("stack");
        verdict.setId("target-verdict");
        status.setId("exits-status");
        more.setId("more-exits");
        Parts.describe(more, "Solves for the next few numbers of exits");
        VBox content = new VBox(
                Labels.line("How many exits?", "heading"),
                figures,
                status,
                more,
                Labels.paragraph(WHY_REGRET_RISES, "muted"));
        content.setId("exits");
        content.getStyleClass().add("panel");
        tab.setId("exits-tab");
        tab.setContent(Labels.scrolling(content));
    }

    public static void install(Shell shell) {
        ExitsTab exits = new ExitsTab(shell.workspace());
        shell.addSideTab(exits.tab);
        exits.listen();
    }

    private Node targetRow() {
        targetField.setId("target-time");
        targetField.setPromptText("such as 1:30");
        targetField.setPrefColumnCount(7);
        Parts.describe(targetField, "Marks the fewest exits whose plan has a full building out in this time");
        Label label = new Label("Target time");
        label.setLabelFor(targetField);
        HBox row = new HBox(label, targetField);
        row.getStyleClass().add("target-row");
        return row;
    }

    private void listen() {
        chartView.setOnMouseClicked(event -> {
            if (chart != null) {
                setK(chart.kAt(event.getX()));
            }
        });
        table.onAction(row -> setK(row.k()));
        more.setOnAction(event -> sweep.extend());
        targetField.textProperty().subscribe((before, typed) -> readTarget(typed));
        tab.selectedProperty().subscribe(selected -> follow());
        workspace.buildingProperty().subscribe(building -> follow());
        workspace.plans().state().subscribe(state -> follow());
    }

    /** The main solve goes first: the sweep waits while there is one. */
    private void follow() {
        Plans.State state = workspace.plans().state().get();
        if (!tab.isSelected()) {
            sweep.rest();
            return;
        }
        sweep.follow(workspace.building());
        if (state == Plans.State.READY || state == Plans.State.REFUSED) {
            sweep.resume();
        } else {
            sweep.rest();
            refresh();
        }
    }

    private void readTarget(String typed) {
        targetFault = "";
        try {
            target = typed.isBlank() ? null : Target.parse(typed);
        } catch (BadInputException bad) {
            targetFault = String.valueOf(bad.getMessage());
        }
        refresh();
    }

    private void setK(int k) {
        if (k != workspace.building().settings().k()) {
            workspace.document().apply("Number of Exits", building -> Sweep.withK(building, k));
        }
    }

    private void refresh() {
        List<Sweep.Row> rows = sweep.rows();
        if (!table.getItems().equals(rows)) {
            table.getItems().setAll(rows);
        }
        table.mark(firstMet());
        table.refresh();
        table.getSelectionModel().clearSelection();
        IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).k() == workspace.building().settings().k())
                .forEach(table::pick);
        Labels.present(figures, !rows.isEmpty());
        chartView.refresh();
        boolean faulty = !targetFault.isEmpty();
        targetField.pseudoClassStateChanged(Styles.STATE_DANGER, faulty);
        verdict.pseudoClassStateChanged(Styles.STATE_DANGER, faulty);
        verdict.setText(
                faulty || target == null || rows.isEmpty()
                        ? targetFault
                        : target.verdict(rows, workspace.units().get()));
        Labels.present(verdict, !verdict.getText().isEmpty());
        status.setText(status());
        Labels.present(status, !status.getText().isEmpty());
        Labels.present(more, !rows.isEmpty() && sweep.working().isEmpty() && sweep.canExtend());
    }

    private String status() {
        if (sweep.working().isPresent()) {
            return "Solving for " + Numbers.count(sweep.working().getAsInt(), "exit") + "…";
        } else if (!sweep.failure().isEmpty()) {
            return sweep.failure();
        } else if (sweep.rows().isEmpty()) {
            return Parts.noPlan(workspace.plans().state().get());
        }
        return sweep.rows().stream().allMatch(Sweep.Row::proven)
                ? ""
                : "≤ marks a plan that was not proven best in the time allowed.";
    }

    private Sweep.@Nullable Row firstMet() {
        return target == null ? null : target.firstMet(sweep.rows()).orElse(null);
    }

    private String figure(double value) {
        return Parts.figure(value, workspace.units().get());
    }

    private List<Shape> layOutChart(Look look, Bounds bounds) {
        if (sweep.rows().isEmpty()) {
            chart = null;
            return List.of();
        }
        List<ExitsChart.Figures> points = sweep.rows().stream()
                .map(row -> new ExitsChart.Figures(row.k(), row.timeAtMax(), row.maxRegret()))
                .toList();
        OptionalDouble line = target == null ? OptionalDouble.empty() : OptionalDouble.of(target.time());
        chart = new ExitsChart(points, line, workspace.units().get(), look, bounds);
        return chart.shapes(workspace.building().settings().k());
    }
}
