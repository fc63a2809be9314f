package exitwise.ui.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A list to pick one value from, which tells the user's picks from changes to the model. */
public final class ChoiceField<T> extends ComboBox<T> {
    private boolean following;

    public ChoiceField(String id, String help, List<T> values, Function<T, String> wording, Consumer<T> taker) {
        setId(id);
        setTooltip(new Tooltip(help));
        setAccessibleHelp(help);
        setMaxWidth(Double.MAX_VALUE);
        getItems().setAll(values);
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "Mixed" : wording.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The list cannot be typed in");
            }
        });
        setPromptText("Mixed");
        // The usual cell stays blank when a value is taken away again.
        setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(getConverter().toString(empty ? getValue() : item));
            }
        });
        valueProperty().addListener((property, before, value) -> {
            if (!following && value != null) {
                taker.accept(value);
            }
        });
    }

    /** Shows the model's value among choices that follow the model too. */
    public void show(List<T> values, @Nullable T value) {
        following = true;
        if (!getItems().equals(values)) {
            getItems().setAll(values);
        }
        show(value);
    }

    /** Shows the model's value, or null if the selected items differ. */
    public void show(@Nullable T value) {
        following = true;
        setValue(value);
        following = false;
    }
}
