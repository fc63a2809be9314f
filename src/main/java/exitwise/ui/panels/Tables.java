package exitwise.ui.panels;

import exitwise.edit.Lengths;
import exitwise.edit.PastedRows;
import exitwise.edit.Selection;
import exitwise.edit.Values;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.text.Numbers;
import exitwise.text.PlanText;
import exitwise.text.Units;
import exitwise.ui.controls.Labels;
import exitwise.ui.editing.Editor;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;

/** The Rooms and Corridors tabs. */
public final class Tables {
    private static final String DRAWN = "As drawn";
    private static final String TYPED = "Typed";

    private final Workspace workspace;

    private Tables(Workspace workspace) {
        this.workspace = workspace;
    }

    public static List<Tab> tabs(Editor editor) {
        Tables tables = new Tables(editor.workspace());
        return List.of(
                tab("Rooms", editor, tables.new Rooms(), "name, min and max"),
                tab("Corridors", editor, tables.new Corridors(), "from, to and length"));
    }

    private static <T> Tab tab(String title, Editor editor, ItemTable.Kind<T> kind, String pasted) {
        Tab tab = new Tab(title);
        tab.setTooltip(new Tooltip("Double-click a cell to edit it, or paste rows of " + pasted));
        // A table is slow to make, and many users never open one.
        tab.setOnSelectionChanged(event -> {
            if (tab.getContent() == null && tab.isSelected()) {
                ItemTable<T> table = new ItemTable<>(editor, kind, tab.selectedProperty());
                table.setId(title.toLowerCase(Locale.ROOT));
                table.setAccessibleText(title);
                table.setPlaceholder(Labels.line(
                        "Draw on the canvas, or click here and paste rows of " + pasted + " from a spreadsheet.",
                        "muted"));
                table.setOnMousePressed(press -> table.requestFocus());
                tab.setContent(table);
            }
        });
        return tab;
    }

    private ObservableValue<String> withUnit(String title) {
        return workspace.units().map(units -> units.physical() ? title + " (" + units.lengthSymbol() + ")" : title);
    }

    private void edit(String step, UnaryOperator<Building> edit) {
        workspace.document().apply(step, edit);
    }

    private final class Rooms implements ItemTable.Kind<Room> {
        @Override
        public List<Room> items(Building building) {
            return building.rooms();
        }

        @Override
        public List<ItemColumn<Room>> columns() {
            List<ExitRule> rules = List.of(ExitRule.values());
            List<String> words = rules.stream().map(Wording::of).toList();
            return List.of(
                    ItemColumn.text("Name", Room::name)
                            .editedBy((room, text) ->
                                    edit("Rename", building -> Values.name(building, only(room), text))),
                    ItemColumn.number("Min", Room::min)
                            .editedBy((room, text) ->
                                    edit("People", building -> Values.people(building, only(room), text, null))),
                    ItemColumn.number("Max", Room::max)
                            .editedBy((room, text) ->
                                    edit("People", building -> Values.people(building, only(room), null, text))),
                    ItemColumn.<Room>text("Exit here", room -> Wording.of(room.exit()))
                            .editedBy(
                                    (room, text) -> edit(
                                            "Exit Rule",
                                            building -> Values.exitRule(
                                                    building, only(room), rules.get(words.indexOf(text)))),
                                    words.toArray(String[]::new)),
                    ItemColumn.text(
                            "Leaves by",
                            room -> way(room, (routes, v) -> "Exit " + PlanText.letter(routes.zone(v)))
                                    .orElse("")),
                    ItemColumn.number(
                            withUnit("Walk"),
                            room -> way(room, Routes::distance).orElse(0.0),
                            room -> way(room, Routes::distance)
                                    .map(metres -> Numbers.brief(
                                            workspace.units().get().shownLength(metres)))
                                    .orElse("")));
        }

        @Override
        public Selection selectionOf(List<Room> items) {
            return Selection.of(items, List.of());
        }

        @Override
        public boolean isIn(Selection selection, Room item) {
            return selection.contains(item);
        }

        @Override
        public Building paste(Building building, String rows, Units units) {
            return PastedRows.rooms(building, rows);
        }

        private Selection only(Room room) {
            return Selection.ofRoom(room.id());
        }

        private <V> Optional<V> way(Room room, BiFunction<Routes, Integer, V> figure) {
            return Optional.ofNullable(workspace.plans().current().get())
                    .map(solution -> solution.zones().routes())
                    .filter(routes -> routes.building().contains(room.id()))
                    .map(routes -> figure.apply(routes, routes.building().indexOf(room.id())));
        }
    }

    private final class Corridors implements ItemTable.Kind<Corridor> {
        @Override
        public List<Corridor> items(Building building) {
            return building.corridors();
        }

        @Override
        public List<ItemColumn<Corridor>> columns() {
            return List.of(
                    ItemColumn.text("From", corridor -> name(corridor.from())),
                    ItemColumn.text("To", corridor -> name(corridor.to())),
                    ItemColumn.number(
                                    withUnit("Length"),
                                    Corridor::length,
                                    corridor -> Wording.length(
                                            corridor.length(), workspace.units().get()))
                            .editedBy((corridor, text) -> edit(
                                    "Length",
                                    building -> Lengths.type(
                                            building,
                                            Selection.ofCorridor(corridor),
                                            Values.length(
                                                    text, workspace.units().get())))),
                    ItemColumn.<Corridor>text("Length is", corridor -> corridor.followsDrawing() ? DRAWN : TYPED)
                            .editedBy(
                                    (corridor, text) -> edit(
                                            "Length",
                                            building -> Lengths.follow(
                                                    building, Selection.ofCorridor(corridor), text.equals(DRAWN))),
                                    DRAWN,
                                    TYPED));
        }

        @Override
        public Selection selectionOf(List<Corridor> items) {
            return Selection.of(List.of(), items);
        }

        @Override
        public boolean isIn(Selection selection, Corridor item) {
            return selection.contains(item);
        }

        @Override
        public Building paste(Building building, String rows, Units units) {
            return PastedRows.corridors(building, rows, units);
        }

        private String name(String id) {
            return workspace.building().contains(id)
                    ? workspace.building().room(id).name()
                    : id;
        }
    }
}
