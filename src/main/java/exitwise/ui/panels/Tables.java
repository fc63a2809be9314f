package exitwise.ui.panels;

import exitwise.edit.Lengths;
import exitwise.edit.PastedRows;
import exitwise.edit.Selection;
import exitwise.edit.Values;
import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Vertex;
import exitwise.model.tree.Routes;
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

    private void edit(String step, UnaryOperator<Network> edit) {
        workspace.document().apply(step, edit);
    }

    private final class Rooms implements ItemTable.Kind<Vertex> {
        @Override
        public List<Vertex> items(Network network) {
            return network.vertices();
        }

        @Override
        public List<Column<Vertex>> columns() {
            List<ExitRule> rules = List.of(ExitRule.values());
            List<String> words = rules.stream().map(Wording::of).toList();
            return List.of(
                    Column.text("Name", Vertex::name)
                            .editedBy((vertex, text) ->
                                    edit("Rename", network -> Values.name(network, only(vertex), text))),
                    Column.number("Min", Vertex::min)
                            .editedBy((vertex, text) ->
                                    edit("People", network -> Values.people(network, only(vertex), text, null))),
                    Column.number("Max", Vertex::max)
                            .editedBy((vertex, text) ->
                                    edit("People", network -> Values.people(network, only(vertex), null, text))),
                    Column.<Vertex>text("Exit here", vertex -> Wording.of(vertex.exit()))
                            .editedBy(
                                    (vertex, text) -> edit(
                                            "Exit Rule",
                                            network -> Values.exitRule(
                                                    network, only(vertex), rules.get(words.indexOf(text)))),
                                    words.toArray(String[]::new)),
                    Column.text(
                            "Leaves by",
                            vertex -> way(vertex, (routes, v) -> "Exit " + PlanText.letter(routes.zone(v)))
                                    .orElse("")),
                    Column.number(
                            withUnit("Walk"),
                            vertex -> way(vertex, Routes::distance).orElse(0.0),
                            vertex -> way(vertex, Routes::distance)
                                    .map(metres -> Numbers.brief(
                                            workspace.units().get().shownLength(metres)))
                                    .orElse("")));
        }

        @Override
        public Selection selectionOf(List<Vertex> items) {
            return Selection.of(items, List.of());
        }

        @Override
        public boolean isIn(Selection selection, Vertex item) {
            return selection.contains(item);
        }

        @Override
        public Network paste(Network network, String rows, Units units) {
            return PastedRows.rooms(network, rows);
        }

        private Selection only(Vertex vertex) {
            return Selection.ofVertex(vertex.id());
        }

        private <V> Optional<V> way(Vertex vertex, BiFunction<Routes, Integer, V> figure) {
            return Optional.ofNullable(workspace.plans().current().get())
                    .map(solution -> solution.zones().routes())
                    .filter(routes -> routes.network().contains(vertex.id()))
                    .map(routes -> figure.apply(routes, routes.network().indexOf(vertex.id())));
        }
    }

    private final class Corridors implements ItemTable.Kind<Edge> {
        @Override
        public List<Edge> items(Network network) {
            return network.edges();
        }

        @Override
        public List<Column<Edge>> columns() {
            return List.of(
                    Column.text("From", edge -> name(edge.from())),
                    Column.text("To", edge -> name(edge.to())),
                    Column.number(
                                    withUnit("Length"),
                                    Edge::length,
                                    edge -> Wording.length(
                                            edge.length(), workspace.units().get()))
                            .editedBy((edge, text) -> edit(
                                    "Length",
                                    network -> Lengths.type(
                                            network,
                                            Selection.ofEdge(edge),
                                            Values.length(
                                                    text, workspace.units().get())))),
                    Column.<Edge>text("Length is", edge -> edge.followsDrawing() ? DRAWN : TYPED)
                            .editedBy(
                                    (edge, text) -> edit(
                                            "Length",
                                            network -> Lengths.follow(
                                                    network, Selection.ofEdge(edge), text.equals(DRAWN))),
                                    DRAWN,
                                    TYPED));
        }

        @Override
        public Selection selectionOf(List<Edge> items) {
            return Selection.of(List.of(), items);
        }

        @Override
        public boolean isIn(Selection selection, Edge item) {
            return selection.contains(item);
        }

        @Override
        public Network paste(Network network, String rows, Units units) {
            return PastedRows.corridors(network, rows, units);
        }

        private String name(String id) {
            return workspace.network().contains(id)
                    ? workspace.network().vertex(id).name()
                    : id;
        }
    }
}
