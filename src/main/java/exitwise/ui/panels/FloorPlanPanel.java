package exitwise.ui.panels;

import exitwise.model.FloorPlan;
import exitwise.ui.controls.Form;
import exitwise.ui.controls.Labels;
import exitwise.ui.shell.Commands;
import exitwise.ui.state.Workspace;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The controls for the picture beneath the drawing. */
final class FloorPlanPanel extends VBox {
    private final Workspace workspace;
    private final Slider opacity = new Slider(0, 1, 1);
    private boolean following;

    FloorPlanPanel(Workspace workspace, Commands commands) {
        this.workspace = workspace;
        opacity.setId("opacity");
        opacity.setBlockIncrement(0.1);
        opacity.setTooltip(new Tooltip("How strongly the floor plan shows"));
        opacity.valueProperty()
                .addListener((property, before, value) -> fade(Math.round(value.doubleValue() * 100) / 100.0));
        opacity.addEventFilter(
                MouseEvent.MOUSE_PRESSED, event -> workspace.document().endRun());
        Node add = Labels.styled(new HBox(commands.get("floor-plan").button("Add a picture…")), "button-row");
        Form form = new Form()
                .row("Opacity", opacity)
                .add(Labels.styled(
                        new HBox(
                                commands.get("set-scale").button("Set scale"),
                                commands.get("remove-floor-plan").button("Remove")),
                        "button-row"));
        getStyleClass().add("section");
        getChildren().addAll(Labels.line("Floor plan", "heading"), add, form);
        workspace.buildingProperty().subscribe(building -> {
            FloorPlan floorPlan = building.floors().get(0).floorPlan();
            Labels.present(add, floorPlan == null);
            Labels.present(form, floorPlan != null);
            if (floorPlan != null && !opacity.isValueChanging()) {
                following = true;
                opacity.setValue(floorPlan.opacity());
                following = false;
            }
        });
    }

    private void fade(double value) {
        FloorPlan floorPlan = workspace.building().floors().get(0).floorPlan();
        if (!following && floorPlan != null) {
            workspace
                    .document()
                    .applyMerging(
                            "Opacity",
                            building -> building.withFloor(
                                    building.floors().get(0).withFloorPlan(floorPlan.withOpacity(value))));
        }
    }
}
