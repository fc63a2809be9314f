package exitwise.ui.controls;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import exitwise.drawing.style.Look;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableObjectValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/** A table of figures in a fixed order, as tall as its rows up to a limit, with one row that may be marked. */
public final class FigureTable<T> extends TableView<T> {
    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");
    private static final double ROW_HEIGHT = 23;
    private static final int MOST_ROWS_IN_VIEW = 8;

    /** The borders, and what the header is taller than a row. */
    private static final double FRAME = 4;

    private static final double SHARE_BESIDE_SCROLL_BAR = 0.93;

    private final ObjectProperty<@Nullable T> marked = new SimpleObjectProperty<>();
    private Consumer<T> action = item -> {};

    public FigureTable(ObservableObjectValue<Look> look) {
        getStyleClass().addAll(Styles.DENSE, "figure-table");
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setPlaceholder(new Label());
        fixedCellSizeProperty().bind(look.map(now -> Math.ceil(ROW_HEIGHT * now.textScale())));
        DoubleBinding height = Bindings.createDoubleBinding(
                () -> (Math.min(getItems().size(), MOST_ROWS_IN_VIEW) + 1) * getFixedCellSize() + FRAME,
                getItems(),
                fixedCellSizeProperty());
        minHeightProperty().bind(height);
        prefHeightProperty().bind(height);
        setRowFactory(table -> {
            TableRow<T> row = new TableRow<>();
            Runnable restyle = () -> row.pseudoClassStateChanged(
                    MARKED, row.getItem() != null && row.getItem().equals(marked.get()));
            row.itemProperty().subscribe((before, after) -> restyle.run());
            marked.subscribe((before, after) -> restyle.run());
            row.setOnMouseClicked(event -> act(row.getItem()));
            return row;
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                act(getSelectionModel().getSelectedItem());
            }
        });
    }

    /**
     * Adds a column. All but the first hold numbers, and so are aligned right.
     *
     * @param share of the table's width, from 0 to 1
     */
    public TableColumn<T, String> addColumn(String title, double share, Function<T, String> text) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        column.minWidthProperty().bind(widthProperty().multiply(share * SHARE_BESIDE_SCROLL_BAR));
        column.setPrefWidth(0);
        column.getStyleClass().add(getColumns().isEmpty() ? Tweaks.ALIGN_LEFT : Tweaks.ALIGN_RIGHT);
        getColumns().add(column);
        return column;
    }

    /** Sets what a click on a row does, or Enter. */
    public void onAction(Consumer<T> newAction) {
        action = newAction;
    }

    public void mark(@Nullable T item) {
        marked.set(item);
    }

    /** Selects a row, and scrolls to it if not all are in view. */
    public void pick(int index) {
        getSelectionModel().clearAndSelect(index);
        if (getItems().size() > MOST_ROWS_IN_VIEW) {
            scrollTo(Math.max(0, index - MOST_ROWS_IN_VIEW / 2));
        }
    }

    private void act(@Nullable T item) {
        if (item != null) {
            action.accept(item);
        }
    }
}
