package exitwise.ui.importing;

import atlantafx.base.theme.Styles;
import exitwise.io.Words;
import exitwise.io.read.columns.Columns;
import exitwise.io.read.draft.Draft;
import exitwise.io.read.source.Role;
import exitwise.text.parse.DecimalMark;
import exitwise.ui.controls.ChoiceField;
import exitwise.ui.controls.Form;
import exitwise.ui.controls.Labels;
import exitwise.ui.shell.Command;
import exitwise.ui.state.FilePicker;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** The controls of the import dialog: the page, the room table, a column for each role, and how to read numbers. */
final class ChoicesPane extends VBox {
    static final FilePicker.Filter TABLES = FilePicker.Filter.of("Tables", "csv", "tsv", "txt", "xlsx");
    private static final String NO_COLUMN = "";
    /** No heading holds a control character. */
    private static final String UNDECIDED = "\0";

    private static final List<Role> ROLES = List.of(
            Role.FROM,
            Role.TO,
            Role.LENGTH,
            Role.WIDTH,
            Role.UNIT,
            Role.FLOW,
            Role.SPEED,
            Role.STAIR,
            Role.ONEWAY,
            Role.CLOSED,
            Role.ID,
            Role.LABEL,
            Role.PEOPLE,
            Role.MIN,
            Role.MAX,
            Role.EXIT,
            Role.FLOOR,
            Role.X,
            Role.Y,
            Role.DELAY,
            Role.USE,
            Role.OUTLINE);

    /** Offered only where a column has them, until the user asks for all. */
    private static final Set<Role> RARE = EnumSet.of(
            Role.UNIT, Role.FLOW, Role.SPEED, Role.STAIR, Role.ONEWAY, Role.CLOSED, Role.DELAY, Role.USE, Role.OUTLINE);

    private static final Set<Role> DRAWN = EnumSet.of(Role.FLOOR, Role.X, Role.Y, Role.OUTLINE);

    private final ImportModel model;
    private final FilePicker picker;
    private final VBox columns = new VBox();
    private final Map<Role, ChoiceField<String>> choices = new EnumMap<>(Role.class);
    private final Command roomTable;
    private final ChoiceField<Double> widen;
    private final CheckBox allRoles = new CheckBox("Show every kind of column");
    private final Set<Role> met = EnumSet.noneOf(Role.class);
    private List<Object> offered = List.of();

    ChoicesPane(ImportModel model, FilePicker picker) {
        this.model = model;
        this.picker = picker;
        roomTable = Command.of(
                "import-rooms", "Add…", "Add a table of rooms and their people, or take it away.", this::toggleRooms);
        ChoiceField<Optional<DecimalMark>> decimal = new ChoiceField<>(
                "import-decimal",
                "The decimal mark, which settles numbers such as 1,200.",
                List.of(Optional.empty(), Optional.of(DecimalMark.POINT), Optional.of(DecimalMark.COMMA)),
                mark -> mark.map(chosen -> chosen == DecimalMark.POINT ? "Point: 1,200.5" : "Comma: 1.200,5")
                        .orElse("Automatic"),
                mark -> model.setDecimal(mark.orElse(null)));
        decimal.show(Optional.empty());
        widen = new ChoiceField<>(
                "import-widen",
                "Turn each occupancy that is one exact number into a range.",
                List.of(0.0, 10.0, 20.0, 30.0, 50.0, 100.0),
                percent -> percent == 0 ? "Keep exact" : "By " + percent.intValue() + "% each way",
                model::setWiden);
        widen.show(0.0);
        allRoles.setId("import-all-roles");
        allRoles.setTooltip(new Tooltip(
                "Also offer stairs, one-way and closed corridors, flows, speeds, delays, uses and outlines."));
        allRoles.setOnAction(event -> show(model.preview().get()));
        getStyleClass().add("import-choices");
        getChildren()
                .addAll(
                        columns,
                        allRoles,
                        new Form()
                                .add(Labels.line("Numbers", "heading"))
                                .row("Decimals", decimal)
                                .row("Widen", widen));
        model.preview().subscribe(this::show);
    }

    /** Returns what the window calls a role. */
    static String caption(Role role) {
        return switch (role) {
            case FROM -> "From";
            case TO -> "To";
            case LENGTH -> "Length";
            case UNIT -> "Unit";
            case WIDTH -> "Width";
            case FLOW -> "Flow";
            case SPEED -> "Speed";
            case STAIR -> "Stair";
            case ONEWAY -> "One-way";
            case CLOSED -> "Closed";
            case FLOOR -> "Floor";
            case DELAY -> "Delay";
            case USE -> "Use";
            case OUTLINE -> "Outline";
            case ID -> "Id";
            case LABEL -> "Name";
            case MIN -> "Min people";
            case MAX -> "Max people";
            case PEOPLE -> "People";
            case EXIT -> "Exit";
            case X -> "X";
            case Y -> "Y";
        };
    }

    private static String help(Role role) {
        return switch (role) {
            case FROM -> "the room at one end of a corridor.";
            case TO -> "the room at its other end.";
            case LENGTH -> "a corridor's length. With none, each is 1 m.";
            case UNIT -> "the unit of each length, such as m or ft.";
            case WIDTH -> "a corridor's clear width, which gives its flow.";
            case FLOW -> "the people a second that pass a corridor. It wins over a width.";
            case SPEED -> "the walking speed in a corridor, in metres a second.";
            case STAIR -> "whether a corridor is a flight of stairs.";
            case ONEWAY -> "whether a corridor is walked only from its From to its To.";
            case CLOSED -> "whether nobody uses a corridor.";
            case FLOOR -> "the floor that a room is on.";
            case DELAY -> "the seconds from the alarm until a room's people move.";
            case USE -> "what a room is used for.";
            case OUTLINE -> "a room's corners, such as 0 0; 4 0; 4 3.";
            case ID -> "the name by which the corridors know a room.";
            case LABEL -> "the name to show for a room.";
            case MIN -> "the fewest people in a room.";
            case MAX -> "the most people in a room.";
            case PEOPLE -> "the people in a room, as 5–30, or as 30 for exactly 30.";
            case EXIT -> "whether an exit is allowed, forbidden or existing.";
            case X -> "a room's position from left to right, or its longitude.";
            case Y -> "a room's position from top to bottom, or its latitude.";
        };
    }

    private void toggleRooms() {
        if (model.rooms() != null) {
            model.setRooms(null);
        } else {
            picker.open("Room Table", List.of(TABLES, FilePicker.Filter.of("All files", "*")))
                    .ifPresent(model::setRooms);
        }
    }

    private void show(Preview preview) {
        Path rooms = model.rooms();
        roomTable.text().set(rooms == null ? "Add…" : "Remove " + rooms.getFileName());
        widen.setDisable(preview.ready() == null || !preview.ready().hasExactRooms());
        Draft draft = preview.draft();
        choices.values().forEach(choice -> choice.setDisable(draft == null));
        if (draft == null) {
            return;
        }
        // The controls are kept while their lists stay the same, and with them the keyboard's focus.
        ROLES.stream()
                .filter(role -> tables(draft, role).anyMatch(table -> table.has(role) || table.isInDoubt(role)))
                .forEach(met::add);
        List<Object> lists = List.of(
                draft.pages(),
                draft.page(),
                ROLES.stream().map(role -> headings(draft, role)).toList());
        if (!lists.equals(offered)) {
            offered = lists;
            columns.getChildren().setAll(form(draft));
        }
        choices.forEach((role, choice) -> {
            boolean doubted = tables(draft, role).anyMatch(table -> table.isInDoubt(role));
            String heading = tables(draft, role)
                    .map(table -> table.heading(role))
                    .filter(Objects::nonNull)
                    .reduce(NO_COLUMN, (earlier, later) -> later);
            choice.show(doubted ? UNDECIDED : heading);
            choice.pseudoClassStateChanged(Styles.STATE_DANGER, doubted);
        });
    }

    private Form form(Draft draft) {
        choices.clear();
        Form form = new Form().add(Labels.line(draft.updatesRooms() ? "Rooms" : "Corridors", "heading"));
        List<String> pages = draft.pages();
        if (pages.size() > 1) {
            ChoiceField<Integer> page = new ChoiceField<>(
                    "import-page",
                    "The page or sheet that holds the corridors.",
                    IntStream.rangeClosed(1, pages.size()).boxed().toList(),
                    number -> number + ". " + pages.get(number - 1),
                    model::setPage);
            page.show(draft.page());
            form.row("Page", page);
        }
        for (Role role : ROLES) {
            if (role == Role.ID && !draft.updatesRooms()) {
                ButtonBase button = roomTable.button();
                button.setMnemonicParsing(false);
                form.add(Labels.line("Rooms", "heading")).row("Room table", button);
            }
            List<String> headings = headings(draft, role);
            if (!headings.isEmpty()) {
                ChoiceField<String> choice = new ChoiceField<>(
                        "import-" + Words.of(role),
                        "The column that holds " + help(role),
                        Stream.concat(Stream.of(NO_COLUMN), headings.stream()).toList(),
                        heading -> heading.equals(UNDECIDED) ? "Choose…" : heading.isEmpty() ? "None" : heading,
                        heading -> model.choose(role, heading));
                choices.put(role, choice);
                form.row(caption(role), choice);
            }
        }
        return form;
    }

    /** Returns the columns that could play a role. A graph's ends and ids are not open to choice. */
    private List<String> headings(Draft draft, Role role) {
        if ((RARE.contains(role) && !met.contains(role) && !allRoles.isSelected())
                || (draft.updatesRooms() && DRAWN.contains(role))) {
            return List.of();
        }
        boolean structural = role == Role.FROM || role == Role.TO || role == Role.ID;
        return tables(draft, role)
                .map(Columns::table)
                .filter(table -> !(structural && table.origin().isGraph())
                        && !(role == Role.ID && draft.rooms().isEmpty()))
                .flatMap(table -> table.header().stream().skip(table.origin().fixedColumns()))
                .distinct()
                .toList();
    }

    private static Stream<Columns> tables(Draft draft, Role role) {
        return role.describesCorridors() || draft.rooms().isEmpty()
                ? Stream.of(draft.corridors())
                : draft.rooms().stream();
    }
}
