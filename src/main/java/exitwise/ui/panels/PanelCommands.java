package exitwise.ui.panels;

import exitwise.graph.Repair;
import exitwise.model.Building;
import exitwise.text.Numbers;
import exitwise.ui.editing.Editor;
import exitwise.ui.shell.Commands;
import exitwise.ui.state.Workspace;

/** The commands that the panels add to the menus. */
public final class PanelCommands {
    private PanelCommands() {}

    public static void register(Editor editor, Commands commands) {
        commands.add(
                        "cut-loops",
                        "Cut to a Tree",
                        "Take out a corridor of each loop, as the paper's exact method needs",
                        () -> cutLoops(editor))
                .disabledWhen(editor.workspace()
                        .buildingProperty()
                        .map(building -> building.corridors().isEmpty()));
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
