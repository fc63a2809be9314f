package exitwise.ui.editing.commands;

import exitwise.drawing.map.Viewport;
import exitwise.edit.DoorEdits;
import exitwise.edit.FloorEdits;
import exitwise.edit.Outlines;
import exitwise.edit.Placed;
import exitwise.edit.RoomEdits;
import exitwise.edit.Selection;
import exitwise.edit.Structure;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.ui.editing.DoorTool;
import exitwise.ui.editing.Editor;
import exitwise.ui.editing.StairTool;
import exitwise.ui.shell.Commands;
import exitwise.ui.state.Workspace;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;

/** The commands that draw without a mouse, each beside the selected place, and those that act on outlined rooms. */
final class PlaceCommands {
    private static final double STEP_PIXELS = 70;
    private static final List<Point> SIDES =
            List.of(new Point(1, 0), new Point(0, 1), new Point(0, -1), new Point(-1, 0));

    private final Editor editor;
    private final Workspace workspace;

    PlaceCommands(Editor editor, Commands commands) {
        this.editor = editor;
        workspace = editor.workspace();
        ObservableValue<Boolean> notOnePlace =
                workspace.selection().map(selection -> selection.rooms().size() != 1);
        commands.add(
                        "add-room",
                        "Add Room",
                        "Add a room beside the selected place, or in the middle of the view",
                        () -> add("Add Room", this::room))
                .shortcut("Shortcut+R");
        commands.add(
                        "add-junction",
                        "Add Junction",
                        "Add a junction beside the selected place, or in the middle of the view",
                        () -> add("Add Junction", () -> disc(false)))
                .shortcut("Shortcut+Shift+R");
        commands.add(
                        "add-door",
                        "Add Exit Door",
                        "Add a door out of the selected place",
                        () -> DoorTool.tellingOfDoors(editor.workspace(), () -> add("Add Door", this::door)))
                .disabledWhen(notOnePlace);
        commands.add("add-stair", "Add Stair", "Add a stair at the selected place", this::stair)
                .disabledWhen(notOnePlace);
        commands.add(
                        "divide",
                        "Divide Among Its Doors",
                        "Turn the selected hall into a section for each door, so that its people use them all",
                        () -> selected().ifPresent(hall -> divide(editor, hall.id())))
                .disabledWhen(notOnePlace);
        commands.add(
                        "join",
                        "Join to the Nearest Corridor",
                        "Give each selected place a door onto the nearest corridor of its floor",
                        () -> join(editor, editor.selection()))
                .disabledWhen(
                        workspace.selection().map(selection -> selection.rooms().isEmpty()));
        commands.add(
                        "people-from-area",
                        "People from Area",
                        "Drop the typed max of the selected rooms for what their area and use give",
                        () -> editor.apply(
                                "People", building -> RoomEdits.peopleFromArea(building, editor.selection())))
                .disabledWhen(whenNoSelectedRoom(RoomEdits::hasAreaAndUse));
        commands.add(
                        "remove-outline",
                        "Remove Outline",
                        "Draw the selected rooms as discs again",
                        () -> editor.apply(
                                "Remove Outline", building -> RoomEdits.removeOutlines(building, editor.selection())))
                .disabledWhen(whenNoSelectedRoom(room -> !room.outline().isEmpty()));
    }

    static void divide(Editor editor, String id) {
        int count = editor.workspace().building().rooms().size();
        if (editor.apply("Divide Among Its Doors", building -> RoomEdits.divide(building, id))) {
            List<Room> rooms = editor.workspace().building().rooms();
            editor.select(Selection.ofRoom(id).plus(Selection.of(rooms.subList(count, rooms.size()), List.of())));
            editor.canvas().revealRoom(id);
        }
    }

    static void join(Editor editor, Selection places) {
        Workspace workspace = editor.workspace();
        Building before = workspace.building();
        editor.applyLater(
                "Join", "The places could not be joined", building -> RoomEdits.join(building, places), () -> {
                    if (workspace.building().equals(before)) {
                        workspace
                                .notices()
                                .post("Nothing changed: each has a corridor already, or its floor has none.");
                    }
                });
    }

    private void add(String step, Supplier<Placed> edit) {
        editor.showOneFloor();
        if (editor.place(step, edit)) {
            editor.revealSelection();
            editor.canvas().requestFocus();
        }
    }

    /** An outlined room gets a neighbour of its own shape, on the first side that is free. */
    private Placed room() {
        Optional<Room> model = selected().filter(room -> !room.outline().isEmpty());
        if (model.isEmpty()) {
            return disc(true);
        }
        Building building = editor.toScale();
        List<Point> corners = model.get().outline();
        Point shift = freeSide(model.get(), extent(corners, Point::x), extent(corners, Point::y));
        return RoomEdits.outline(
                building,
                building.floorOf(model.get()),
                corners.stream()
                        .map(corner -> corner.plus(shift.x(), shift.y()))
                        .toList(),
                editor.options().nextUse());
    }

    private Placed disc(boolean room) {
        Building building = editor.toScale();
        Viewport view = editor.canvas().frame().viewport();
        Optional<Room> beside = selected();
        Point at = view.toDrawing(view.width() / 2, view.height() / 2);
        if (beside.isPresent()) {
            Point shift = freeSide(beside.get(), STEP_PIXELS / view.zoom(), STEP_PIXELS / view.zoom());
            at = Structure.position(beside.get()).plus(shift.x(), shift.y());
        }
        int floor = beside.map(building::floorOf).orElse(editor.floor());
        Point snapped = editor.grid().snap(at);
        Placed placed = Placed.newest(
                room ? Structure.addRoom(building, floor, snapped) : Structure.addJunction(building, floor, snapped));
        return beside.map(from -> new Placed(
                        Structure.connect(
                                placed.building(),
                                from.id(),
                                placed.id(),
                                room ? null : editor.options().nextCorridorWidth()),
                        placed.id()))
                .orElse(placed);
    }

    private Placed door() {
        Room inside = selected().orElseThrow();
        Set<String> doors = DoorEdits.ids(workspace.building());
        if (doors.contains(inside.id())) {
            throw new BadInputException("\"" + inside.name() + "\" is a door already. Select the place inside it.");
        }
        return DoorTool.outOf(editor, editor.toScale(), inside.id(), null);
    }

    private void stair() {
        Room place = selected().orElseThrow();
        workspace.floor().set(workspace.building().floorOf(place));
        StairTool.add(editor, Structure.position(place));
    }

    /** Returns the shortest shift from a place, in whole steps across or down, that lands on no other. */
    private Point freeSide(Room place, double across, double down) {
        Building building = workspace.building();
        List<Room> others = FloorEdits.roomsOn(building, building.floorOf(place));
        return Stream.iterate(1, steps -> steps + 1)
                .flatMap(steps ->
                        SIDES.stream().map(side -> new Point(side.x() * across * steps, side.y() * down * steps)))
                .filter(shift -> {
                    Point at = Structure.position(place).plus(shift.x(), shift.y());
                    return others.stream()
                            .noneMatch(other -> Outlines.contains(other.outline(), at)
                                    || Structure.position(other).distanceTo(at) < Math.min(across, down) / 2);
                })
                .findFirst()
                .orElseThrow();
    }

    private ObservableValue<Boolean> whenNoSelectedRoom(Predicate<Room> test) {
        return Bindings.createBooleanBinding(
                () -> editor.selection().roomsIn(workspace.building()).stream().noneMatch(test),
                workspace.buildingProperty(),
                workspace.selection());
    }

    private Optional<Room> selected() {
        List<Room> rooms = editor.selection().roomsIn(workspace.building());
        return rooms.size() == 1 ? Optional.of(rooms.get(0)) : Optional.empty();
    }

    /** A file may hold an outline with no breadth, along which no step would ever get anywhere. */
    private static double extent(List<Point> corners, ToDoubleFunction<Point> axis) {
        DoubleSummaryStatistics range = corners.stream().mapToDouble(axis).summaryStatistics();
        return range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
    }
}
