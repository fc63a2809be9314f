package exitwise.ui.panels;

import exitwise.edit.Lengths;
import exitwise.edit.Selection;
import exitwise.edit.Values;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Room;
import exitwise.text.Numbers;
import exitwise.text.PlanText;
import exitwise.text.Units;
import exitwise.ui.controls.ChoiceField;
import exitwise.ui.controls.Form;
import exitwise.ui.controls.Labels;
import exitwise.ui.controls.Refresh;
import exitwise.ui.controls.ValueField;
import exitwise.ui.editing.Editor;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** Shows and edits the values of what is selected, one item or many at once. */
public final class SelectionPanel extends VBox implements Editor.Fields {
    private final Workspace workspace;
    private final Label title = Labels.paragraph("", "heading");
    private final Label hint =
            Labels.paragraph("Click a room or a corridor to edit it, or drag a box around several.", "muted");
    private final ValueField name = new ValueField("name", "The name on the plan", this::setName);
    private final ValueField min =
            new ValueField("min", "The fewest people here. Type 5-30 to set both.", this::setMin);
    private final ValueField max =
            new ValueField("max", "The most people here; 0 makes a junction. Type 5-30 to set both.", this::setMax);
    private final ChoiceField<ExitRule> rule = new ChoiceField<>(
            "exit-rule",
            "Whether a plan may, or must, have an exit here",
            List.of(ExitRule.values()),
            Wording::of,
            this::setRule);
    private final ValueField length = new ValueField(
            "length", "The walking distance. Once typed, it no longer follows the drawing.", this::setLength);
    private final CheckBox follows = new CheckBox("Follows the drawing");
    private final Form vertexForm = new Form()
            .row("Name", name)
            .row("People", min, new Label("to"), max)
            .row("Exit", rule)
            .add(Labels.line("Just type: a name, or 5-30", "muted"));
    private final Form edgeForm = new Form().row("Length", length).add(follows);
    private final Refresh refresh;
    private final Runnable reveal;

    /** The selection that the fields show. Typing still goes to it when a click has already selected another. */
    private Selection shown = Selection.NONE;

    /** Makes the panel, which calls {@code reveal} to be brought into view when typing begins elsewhere. */
    public SelectionPanel(Workspace workspace, Runnable reveal) {
        this.reveal = reveal;
        this.workspace = workspace;
        setId("selection");
        getStyleClass().add("section");
        getChildren().addAll(title, hint, vertexForm, edgeForm);
        max.setAccessibleText("Most people");
        follows.setId("follows");
        follows.setTooltip(new Tooltip("Keep the length equal to the drawn one"));
        follows.setOnAction(event -> edit("Length", building -> Lengths.follow(building, shown, follows.isSelected())));
        refresh = new Refresh(this::update, workspace.selection(), workspace.buildingProperty(), workspace.units());
    }

    @Override
    public void typeOver(String text) {
        reveal.run();
        refresh.flush();
        boolean digit = Character.isDigit(text.codePointAt(0));
        if (!shown.rooms().isEmpty()) {
            (digit ? max : name).beginWith(text);
        } else if (digit) {
            length.beginWith(text);
        }
    }

    @Override
    public void rename() {
        reveal.run();
        refresh.flush();
        name.requestFocus();
        name.selectAll();
    }

    private void setName(String text) {
        edit("Rename", building -> Values.name(building, shown, text));
    }

    /** A min that was refused for being above the max gets another chance with the new max, and the other way round. */
    private void setMin(String text) {
        edit("People", building -> Values.people(building, shown, text, max.refused()));
        showPeople(shown.roomsIn(workspace.building()), true);
    }

    private void setMax(String text) {
        edit("People", building -> Values.people(building, shown, min.refused(), text));
        showPeople(shown.roomsIn(workspace.building()), true);
    }

    private void setRule(ExitRule chosen) {
        edit("Exit Rule", building -> Values.exitRule(building, shown, chosen));
    }

    private void setLength(String text) {
        edit(
                "Length",
                building -> Lengths.type(
                        building, shown, Values.length(text, workspace.units().get())));
    }

    private void edit(String step, UnaryOperator<Building> edit) {
        workspace.document().apply(step, edit);
    }

    private void update() {
        boolean other = !shown.equals(workspace.selection().get());
        shown = workspace.selection().get();
        List<Room> rooms = shown.roomsIn(workspace.building());
        List<Corridor> corridors = shown.corridorsIn(workspace.building());
        Units units = workspace.units().get();
        title.setText(describe(rooms, corridors));
        show(name, common(rooms, Room::label), other);
        if (rooms.size() == 1) {
            name.setPromptText(rooms.get(0).id());
        }
        showPeople(rooms, other);
        rule.show(common(rooms, Room::exit).orElse(null));
        show(length, common(corridors, Corridor::length).map(value -> Wording.length(value, units)), other);
        length.setUnit(units.lengthSymbol());
        Optional<Boolean> following = common(corridors, Corridor::followsDrawing);
        follows.setIndeterminate(following.isEmpty());
        follows.setSelected(following.orElse(false));
        Labels.present(hint, shown.isEmpty());
        Labels.present(vertexForm, !rooms.isEmpty());
        Labels.present(edgeForm, !corridors.isEmpty());
    }

    private void showPeople(List<Room> rooms, boolean afresh) {
        show(min, common(rooms, Room::min).map(Numbers::exact), afresh);
        show(max, common(rooms, Room::max).map(Numbers::exact), afresh);
    }

    private static void show(ValueField field, Optional<String> value, boolean afresh) {
        field.setPromptText(value.isEmpty() ? "Mixed" : "");
        if (afresh) {
            field.reset(value.orElse(""));
        } else {
            field.show(value.orElse(""));
        }
    }

    private String describe(List<Room> rooms, List<Corridor> corridors) {
        if (rooms.size() == 1 && corridors.isEmpty()) {
            return rooms.get(0).isJunction() ? "Junction" : "Room";
        } else if (rooms.isEmpty() && corridors.size() == 1) {
            Building building = workspace.building();
            return "Corridor from " + building.room(corridors.get(0).from()).name() + " to "
                    + building.room(corridors.get(0).to()).name();
        }
        long junctions = rooms.stream().filter(Room::isJunction).count();
        List<String> parts = Stream.of(
                        Numbers.count(rooms.size() - junctions, "room"),
                        Numbers.count(junctions, "junction"),
                        Numbers.count(corridors.size(), "corridor"))
                .filter(part -> !part.startsWith("0"))
                .toList();
        return parts.isEmpty() ? "Selection" : PlanText.list(parts, parts.size());
    }

    /** Returns the value that all the items share, if there is one. */
    private static <T, V> Optional<V> common(List<T> items, Function<T, V> value) {
        return items.stream()
                .findFirst()
                .map(value)
                .filter(first -> items.stream().map(value).allMatch(first::equals));
    }
}
