package exitwise.ui;

import exitwise.drawing.map.Picture;
import exitwise.ui.shell.Command;
import exitwise.ui.shell.Commands;
import exitwise.ui.state.Workspace;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The View menu's commands that choose the floor on show. From the overview, they go by the floor last shown. */
final class FloorViewCommands {
    private final IntegerProperty floor;
    private final BooleanProperty overview = new SimpleBooleanProperty();
    private int last;

    private FloorViewCommands(Workspace workspace) {
        floor = workspace.floor();
        floor.subscribe(shown -> {
            last = shown.intValue() == Picture.ALL_FLOORS ? last : shown.intValue();
            overview.set(shown.intValue() == Picture.ALL_FLOORS);
        });
        overview.subscribe((before, on) -> floor.set(on ? Picture.ALL_FLOORS : last));
    }

    static void register(Workspace workspace, Commands commands) {
        FloorViewCommands view = new FloorViewCommands(workspace);
        BooleanBinding single = Bindings.createBooleanBinding(
                () -> workspace.building().floors().size() == 1, workspace.buildingProperty());
        BooleanBinding atTop = Bindings.createBooleanBinding(
                () -> view.floor.get() == workspace.building().floors().size() - 1,
                workspace.buildingProperty(),
                view.floor);
        commands.add("floor-above", "Floor Above", "Show the next floor up", () -> view.step(1))
                .shortcut("Shortcut+Page Up")
                .disabledWhen(atTop);
        commands.add("floor-below", "Floor Below", "Show the next floor down", () -> view.step(-1))
                .shortcut("Shortcut+Page Down")
                .disabledWhen(view.floor.isEqualTo(0));
        commands.add(Command.toggle("all-floors", "All Floors", "Show the floors side by side", view.overview))
                .shortcut("F3")
                .disabledWhen(single);
    }

    private void step(int by) {
        floor.set(overview.get() ? last : Math.max(0, last + by));
    }
}
