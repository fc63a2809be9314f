package exitwise.ui.canvas;

import exitwise.drawing.map.Picture;
import exitwise.drawing.style.StairTag;
import exitwise.model.Floor;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** A button for each floor, stacked as in a lift, under one for the overview. It hides while there is one floor. */
public final class FloorSwitcher extends VBox {
    private final Workspace workspace;
    private final ToggleGroup group = new ToggleGroup();
    private final VBox floorButtons = new VBox();
    private final ScrollPane scroller = new ScrollPane(floorButtons);
    private final ContextMenu menu = new ContextMenu();
    private Supplier<List<MenuItem>> menuItems = List::of;
    private List<String> names = List.of();

    public FloorSwitcher(Workspace workspace) {
        this.workspace = workspace;
        setId("floor-switcher");
        setAccessibleText("Floors");
        getStylesheets()
                .add(Objects.requireNonNull(FloorSwitcher.class.getResource("floor-switcher.css"))
                        .toExternalForm());
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setMinHeight(0);
        floorButtons.getStyleClass().add("floors");
        ToggleButton all = button(Picture.ALL_FLOORS, "All", "All floors side by side");
        all.setId("floor-all");
        getChildren().addAll(all, scroller);
        setMinHeight(0);
        managedProperty().bind(visibleProperty());
        workspace.buildingProperty().subscribe(building -> list(building.floors()));
        // A scroll pane moves its own position once its content has changed in height.
        floorButtons.heightProperty().subscribe(height -> Platform.runLater(this::markFloorOnShow));
        workspace.floor().subscribe(floor -> markFloorOnShow());
    }

    /** Adds a small button beneath the floors, such as one that adds a floor. */
    public void addAction(Node button) {
        getChildren().add(button);
    }

    /** Sets the entries of each floor's context menu. That floor is put on show before they are asked for. */
    public void setFloorMenu(Supplier<List<MenuItem>> items) {
        menuItems = items;
    }

    private void list(List<Floor> floors) {
        List<String> current = floors.stream().map(Floor::name).toList();
        setVisible(floors.size() > 1);
        if (current.equals(names)) {
            return;
        }
        names = current;
        group.getToggles().removeIf(toggle -> !toggle.getUserData().equals(Picture.ALL_FLOORS));
        floorButtons.getChildren().clear();
        for (int floor = names.size() - 1; floor >= 0; floor--) {
            floorButtons.getChildren().add(floorButton(floor));
        }
        markFloorOnShow();
    }

    private ToggleButton floorButton(int floor) {
        ToggleButton button = button(floor, StairTag.bareName(names.get(floor)), names.get(floor));
        button.setId("floor-" + floor);
        button.setOnContextMenuRequested(event -> {
            workspace.floor().set(floor);
            menu.getItems().setAll(menuItems.get());
            menu.show(button, event.getScreenX(), event.getScreenY());
            event.consume();
        });
        return button;
    }

    private ToggleButton button(int floor, String text, String name) {
        ToggleButton button = new ToggleButton(text);
        button.setMnemonicParsing(false);
        button.setUserData(floor);
        button.setToggleGroup(group);
        button.setTooltip(new Tooltip(name));
        button.setAccessibleText(name);
        button.setOnAction(event -> {
            workspace.floor().set(floor);
            // A second click would otherwise leave no button selected.
            markFloorOnShow();
        });
        return button;
    }

    private void markFloorOnShow() {
        int floor = workspace.floor().get();
        group.getToggles().stream()
                .filter(toggle -> toggle.getUserData().equals(floor))
                .findFirst()
                .ifPresent(group::selectToggle);
        // A list that scrolled under a click would move the next button away from the pointer.
        if (floor != Picture.ALL_FLOORS && names.size() > 1 && !scroller.isHover()) {
            scroller.setVvalue(1 - (double) floor / (names.size() - 1));
        }
    }
}
