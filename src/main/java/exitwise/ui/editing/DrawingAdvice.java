package exitwise.ui.editing;

import exitwise.edit.HallDoors;
import exitwise.edit.Hallways;
import exitwise.edit.RoomEdits;
import exitwise.edit.Selection;
import exitwise.model.Building;
import exitwise.model.Cost;
import exitwise.model.Room;
import exitwise.text.PlanText;
import exitwise.ui.controls.Labels;
import exitwise.ui.shell.Command;
import exitwise.ui.state.CoalescingRunner;
import exitwise.ui.state.Solution;
import exitwise.ui.state.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The Plan tab's offers to mend the drawing: to join places that no corridor reaches, and to divide a hall. */
final class DrawingAdvice extends VBox {
    private static final int MOST_NAMED = 4;

    private record Findings(List<Room> unjoined, Optional<HallDoors.HoldUp> holdUp) {}

    private final Workspace workspace;
    private final CoalescingRunner runner;
    private final Label unjoinedText = Labels.paragraph("");
    private final Label hallText = Labels.paragraph("");
    private final VBox unjoinedCard;
    private final VBox hallCard;
    private Findings found = new Findings(List.of(), Optional.empty());

    DrawingAdvice(Editor editor) {
        workspace = editor.workspace();
        runner = new CoalescingRunner(workspace.tasks());
        unjoinedCard = card(
                unjoinedText,
                Command.of(
                        "offer-join",
                        "Join to the Nearest Corridor",
                        "Give each a door of the usual width",
                        () -> PlaceCommands.join(editor, Selection.of(found.unjoined(), List.of()))));
        hallCard = card(
                hallText,
                Command.of(
                        "offer-divide",
                        "Divide Among Its Doors",
                        "Give each door a section of the hall, and a share of its people by the door's flow",
                        () -> found.holdUp()
                                .ifPresent(holdUp -> PlaceCommands.divide(
                                        editor, holdUp.hall().id()))));
        setId("drawing-advice");
        getStyleClass().add("stack");
        getChildren().addAll(unjoinedCard, hallCard);
        show(found);
        workspace.buildingProperty().subscribe(this::look);
        workspace.plans().current().subscribe(this::look);
    }

    private void look() {
        Building building = workspace.building();
        Solution solution = workspace.plans().current().get();
        runner.run(() -> new Findings(joinable(building), holdUp(solution)), this::show);
    }

    /** A floor that has no corridor yet has nothing to join. */
    private static List<Room> joinable(Building building) {
        Map<Integer, Boolean> hasHallway = new HashMap<>();
        return RoomEdits.unjoined(building).stream()
                .filter(room -> hasHallway.computeIfAbsent(
                        building.floorOf(room),
                        floor -> Hallways.nearest(building, floor, room).isPresent()))
                .toList();
    }

    private static Optional<HallDoors.HoldUp> holdUp(@Nullable Solution solution) {
        return solution == null || solution.plan().building().settings().cost() != Cost.EVACUATION
                ? Optional.empty()
                : HallDoors.holdUp(solution.plan().routes(), solution.plan().timeAtMax());
    }

    private void show(Findings findings) {
        found = findings;
        List<String> names = findings.unjoined().stream().map(Room::name).toList();
        unjoinedText.setText(names.isEmpty() ? "" : "No corridor leads to " + PlanText.list(names, MOST_NAMED) + ".");
        findings.holdUp()
                .ifPresent(holdUp -> hallText.setText(holdUp.hall().name() + " has " + holdUp.doors()
                        + " doors, but a room takes one route, so its people all queue at one door for "
                        + workspace.units().get().time(holdUp.seconds()) + "."));
        Labels.present(unjoinedCard, !names.isEmpty());
        Labels.present(hallCard, findings.holdUp().isPresent());
        Labels.present(this, unjoinedCard.isVisible() || hallCard.isVisible());
    }

    private static VBox card(Label text, Command remedy) {
        return Labels.styled(new VBox(text, remedy.button()), "card", "accent");
    }
}
