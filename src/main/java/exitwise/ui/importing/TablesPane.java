package exitwise.ui.importing;

import atlantafx.base.theme.Tweaks;
import exitwise.drawing.paint.Typeface;
import exitwise.io.Words;
import exitwise.io.read.columns.Columns;
import exitwise.io.read.draft.Draft;
import exitwise.io.read.source.Role;
import exitwise.io.read.source.Table;
import exitwise.io.read.source.Table.Row;
import exitwise.text.Numbers;
import exitwise.ui.controls.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;

/** Shows a file's tables as they were read, with each column's role above its heading. */
final class TablesPane extends TabPane {
    private static final int MOST_COLUMNS = 40;
    private static final int LONGEST_CELL = 40;
    private static final int ROWS_MEASURED = 50;
    private static final double TEXT_SIZE = 13;
    private static final double PADDING = 30;

    private final double textScale;

    TablesPane(ImportModel model, double textScale) {
        this.textScale = textScale;
        setId("import-tables");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        model.preview().subscribe(preview -> {
            Draft draft = preview.draft();
            if (draft != null) {
                show(draft);
            }
        });
    }

    private void show(Draft draft) {
        List<Tab> tabs =
                new ArrayList<>(draft.updatesRooms() ? List.of() : List.of(tab("Corridors", draft.corridors())));
        for (Columns rooms : draft.rooms()) {
            tabs.add(tab(tabs.size() <= 1 ? "Rooms" : "Room table", rooms));
        }
        boolean added = !getTabs().isEmpty() && tabs.size() > getTabs().size();
        int selected = added ? tabs.size() - 1 : getSelectionModel().getSelectedIndex();
        getTabs().setAll(tabs);
        getSelectionModel().select(Math.max(0, Math.min(selected, tabs.size() - 1)));
    }

    private Tab tab(String title, Columns columns) {
        Table table = columns.table();
        TableView<Row> view = new TableView<>(FXCollections.observableList(table.rows()));
        view.getStyleClass().addAll("import-table", Tweaks.EDGE_TO_EDGE);
        view.setAccessibleText(title + " as they stand in the file");
        view.setPlaceholder(new Label("No rows"));
        if (!table.origin().isGraph()) {
            String heading = table.origin() == Table.Origin.SHEET ? "Row" : "Line";
            view.getColumns().add(column(table, "", heading, row -> Integer.toString(row.number())));
        }
        for (int at = 0; at < Math.min(table.header().size(), MOST_COLUMNS); at++) {
            int index = at;
            String heading = table.header().get(at);
            String role = Stream.of(Role.values())
                    .filter(any -> heading.equals(columns.heading(any)))
                    .map(ChoicesPane::caption)
                    .findFirst()
                    .orElse("");
            view.getColumns().add(column(table, role, shortened(heading), row -> shortened(row.cell(index))));
        }
        return new Tab(title + " · " + Numbers.count(table.rows().size(), "row"), view);
    }

    private TableColumn<Row, String> column(Table table, String role, String heading, Function<Row, String> text) {
        TableColumn<Row, String> column = new TableColumn<>();
        column.setGraphic(new VBox(Labels.line(role, "role"), Labels.line(heading)));
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        // JavaFX's own fit does not measure a heading that is a graphic.
        double widest = Stream.concat(
                        Stream.of(role, heading),
                        table.rows().stream().limit(ROWS_MEASURED).map(text))
                .mapToDouble(shown -> Typeface.BOLD.width(shown, TEXT_SIZE))
                .max()
                .orElse(0);
        column.setPrefWidth((widest + PADDING) * textScale);
        column.setSortable(false);
        column.setReorderable(false);
        if (role.isEmpty()) {
            column.getStyleClass().add("unused");
        }
        return column;
    }

    private static String shortened(String text) {
        return Words.printable(text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "…" : text);
    }
}
