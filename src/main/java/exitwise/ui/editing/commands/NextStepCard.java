package exitwise.ui.editing.commands;

import exitwise.edit.DoorEdits;
import exitwise.edit.ExitCount;
import exitwise.edit.FloorEdits;
import exitwise.edit.Hallways;
import exitwise.edit.RoomEdits;
import exitwise.edit.Selection;
import exitwise.io.picture.PictureFile;
import exitwise.model.Building;
import exitwise.model.Room;
import exitwise.text.PlanText;
import exitwise.ui.controls.Labels;
import exitwise.ui.editing.Editor;
import exitwise.ui.editing.Mode;
import exitwise.ui.state.CoalescingRunner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** Says what a building that is being traced lacks most: its scale, a room's way in, its exit doors, or a floor's stairs. */
public final class NextStepCard extends VBox {
    private static final int MOST_NAMED = 4;

    private record Step(String text, String button, String help, Runnable action) {}

    private final Editor editor;
    private final Label text = Labels.paragraph("");
    private final Button button = new Button();

    public NextStepCard(Editor editor) {
        this.editor = editor;
        setId("next-step");
        button.setId("take-next-step");
        getStyleClass().addAll("card", "accent");
        getChildren().addAll(text, button);
        Labels.present(this, false);
        CoalescingRunner runner = new CoalescingRunner(editor.workspace().tasks());
        editor.workspace()
                .buildingProperty()
                .subscribe(building -> runner.run(
                        () -> scale(building)
                                .or(() -> join(building))
                                .or(() -> doors(building))
                                .or(() -> stairs(building)),
                        this::show));
    }

    private Optional<Step> scale(Building building) {
        boolean guessed = !building.rooms().isEmpty()
                && building.floors().stream()
                        .flatMap(floor -> Stream.ofNullable(floor.floorPlan()))
                        .anyMatch(picture -> PictureFile.hasGuessedSize(picture, building.scale()));
        return guessed
                ? Optional.of(new Step(
                        "The picture's scale is not set, so lengths, areas and times are guesses.",
                        "Set Scale",
                        "Click two points, then type how far apart they are",
                        () -> new Calibration(editor).setScale()))
                : Optional.empty();
    }

    /** A floor that has no corridor yet has nothing to join. */
    private Optional<Step> join(Building building) {
        Map<Integer, Boolean> hasHallway = new HashMap<>();
        List<Room> unjoined = RoomEdits.unjoined(building).stream()
                .filter(room -> hasHallway.computeIfAbsent(
                        building.floorOf(room),
                        floor -> Hallways.nearest(building, floor, room).isPresent()))
                .toList();
        return unjoined.isEmpty()
                ? Optional.empty()
                : Optional.of(new Step(
                        "No corridor leads to "
                                + PlanText.list(
                                        unjoined.stream().map(Room::name).toList(), MOST_NAMED)
                                + ".",
                        "Join to the Nearest Corridor",
                        "Give each a door of the usual width",
                        () -> PlaceCommands.join(editor, Selection.of(unjoined, List.of()))));
    }

    private Optional<Step> doors(Building building) {
        boolean lacking = building.floors().stream().anyMatch(floor -> floor.floorPlan() != null)
                && building.rooms().stream().anyMatch(room -> !room.isJunction())
                && ExitCount.existing(building) == 0
                && DoorEdits.ids(building).isEmpty();
        return lacking
                ? Optional.of(new Step(
                        "No exit door is drawn yet, so a plan puts its exits wherever they are allowed.",
                        "Draw the Doors",
                        Mode.DOOR.hint(),
                        () -> editor.use(Mode.DOOR)))
                : Optional.empty();
    }

    private Optional<Step> stairs(Building building) {
        return FloorEdits.cutOff(building).stream()
                .boxed()
                .findFirst()
                .map(floor -> new Step(
                        building.floors().get(floor).name() + " has no stair yet.",
                        "Draw Its Stairs",
                        Mode.STAIR.hint(),
                        () -> {
                            editor.workspace().floor().set(floor);
                            editor.use(Mode.STAIR);
                        }));
    }

    private void show(Optional<Step> next) {
        Labels.present(this, next.isPresent());
        next.ifPresent(step -> {
            text.setText(step.text());
            button.setText(step.button());
            button.setTooltip(new Tooltip(step.help()));
            button.setAccessibleHelp(step.help());
            button.setOnAction(event -> step.action().run());
        });
    }
}
