package exitwise.ui.panels.inspector;

import exitwise.edit.CorridorValues;
import exitwise.edit.Selection;
import exitwise.edit.StairEdits;
import exitwise.graph.Repair;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.text.Numbers;
import exitwise.ui.editing.Editor;
import exitwise.ui.shell.Command;
import exitwise.ui.shell.Commands;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The commands that the panels add to the menus. */
public final class PanelCommands {
    public static final List<String> FOR_CORRIDORS =
            List.of("set-width", "is-stair", "is-one-way", "turn-around", "is-closed");

    private PanelCommands() {}

    public static void register(Editor editor, Commands commands, SelectionPanel inspector) {
        ObservableValue<Selection> selection = editor.workspace().selection();
        commands.add("set-delay", "Delay…", "Type how long after the alarm these people move", inspector::typeDelay)
                .disabledWhen(selection.map(chosen -> chosen.rooms().isEmpty()));
        List.of(
                        Command.of(
                                "set-width",
                                "Width…",
                                "Type the width of the selected corridors",
                                inspector::typeWidth),
                        Command.toggle(
                                "is-stair",
                                "Stair",
                                "Mark the selected corridors as stairs",
                                shared(
                                        editor,
                                        Corridor::isStair,
                                        (building, on) -> StairEdits.stair(building, selection.getValue(), on),
                                        "Stair")),
                        Command.toggle(
                                "is-one-way",
                                "One Way",
                                "Let the selected corridors be walked in one direction only",
                                shared(
                                        editor,
                                        Corridor::isOneWay,
                                        (building, on) -> CorridorValues.apply(
                                                building, selection.getValue(), corridor -> corridor.withOneWay(on)),
                                        "Direction")),
                        Command.of(
                                "turn-around",
                                "Turn Around",
                                "Make the selected corridors one-way in the other direction",
                                () -> editor.apply(
                                        "Direction",
                                        building -> CorridorValues.apply(
                                                building, selection.getValue(), CorridorValues::turnedAround))),
                        Command.toggle(
                                "is-closed",
                                "Closed",
                                "Keep the selected corridors in the drawing, and let nobody use them",
                                shared(
                                        editor,
                                        Corridor::isClosed,
                                        (building, on) -> CorridorValues.apply(
                                                building, selection.getValue(), corridor -> corridor.withClosed(on)),
                                        "Closed")))
                .forEach(command -> commands.add(command)
                        .disabledWhen(selection.map(chosen -> chosen.corridors().isEmpty())));
        commands.add(
                        "cut-loops",
                        "Cut to a Tree",
                        "Take out a corridor of each loop, as the paper's exact method needs",
                        () -> cutLoops(editor))
                .disabledWhen(editor.workspace()
                        .buildingProperty()
                        .map(building -> building.corridors().isEmpty()));
    }

    /** Returns a switch that is on while all the selected corridors have a mark, and that edits them when thrown. */
    private static BooleanProperty shared(
            Editor editor, Predicate<Corridor> marked, BiFunction<Building, Boolean, Building> edit, String step) {
        Workspace workspace = editor.workspace();
        BooleanSupplier all = () -> {
            Selection selection = workspace.selection().get();
            return !selection.corridors().isEmpty()
                    && workspace.building().corridors().stream()
                            .filter(selection::contains)
                            .allMatch(marked);
        };
        BooleanProperty on = new SimpleBooleanProperty();
        on.addListener((property, before, wanted) -> {
            if (wanted != all.getAsBoolean()) {
                editor.apply(step, building -> edit.apply(building, wanted));
            }
        });
        workspace.selection().addListener((property, before, after) -> on.set(all.getAsBoolean()));
        workspace.document().addListener(change -> on.set(all.getAsBoolean()));
        return on;
    }

    private static void cutLoops(Editor editor) {
        Workspace workspace = editor.workspace();
        Building before = workspace.building();
        editor.applyLater(
                "Cut to a Tree",
                "The loops could not be cut",
                building -> Repair.cutLoops(building).after(),
                () -> {
                    int cut = before.corridors().size()
                            - workspace.building().corridors().size();
                    workspace
                            .notices()
                            .post(
                                    cut == 0
                                            ? "The building has no loop."
                                            : "Took out " + Numbers.count(cut, "corridor")
                                                    + ". The plan is now for that tree only.");
                });
    }
}
