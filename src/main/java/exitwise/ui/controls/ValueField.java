package exitwise.ui.controls;

import atlantafx.base.theme.Styles;
import exitwise.model.BadInputException;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;

/** A field that hands its text on at Enter or on leaving it. Refused text is marked, and the last good value stays. */
public final class ValueField extends CustomTextField {
    private final Consumer<String> taker;
    private final Label unit = new Label();
    private final ReadOnlyStringWrapper error = new ReadOnlyStringWrapper("");
    private String good = "";

    /** The taker refuses text by throwing a {@link BadInputException}. */
    public ValueField(String id, String help, Consumer<String> taker) {
        this.taker = taker;
        setId(id);
        setTooltip(new Tooltip(help));
        setAccessibleHelp(help);
        setPrefColumnCount(3);
        getStyleClass().add("value-field");
        unit.getStyleClass().add("muted");
        error.subscribe(reason -> pseudoClassStateChanged(Styles.STATE_DANGER, !reason.isEmpty()));
        focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !commit()) {
                event.consume();
            } else if (event.getCode() == KeyCode.ESCAPE) {
                reset(good);
            }
        });
    }

    /** Shows the model's value. Text that is being typed, or was refused, stays unless that value has changed. */
    public void show(String value) {
        if (!value.equals(good)) {
            reset(value);
        }
    }

    /** Shows a value and forgets whatever was typed. */
    public void reset(String value) {
        good = value;
        error.set("");
        if (!value.equals(getText())) {
            setText(value);
        }
    }

    /** Hands on the text if it has changed, and tells whether all is well. */
    public boolean commit() {
        String typed = getText();
        try {
            if (!typed.equals(good)) {
                String before = good;
                taker.accept(typed);
                good = good.equals(before) ? getText() : good;
            }
            error.set("");
            return true;
        } catch (BadInputException e) {
            error.set(e.getMessage());
            return false;
        }
    }

    /** Returns the text if it was refused, or else null. */
    public @Nullable String refused() {
        return error.get().isEmpty() ? null : getText();
    }

    /** Takes the focus with this text in place of the value, as if the user had begun to type it here. */
    public void beginWith(String text) {
        requestFocus();
        setText(text);
        end();
    }

    public void setUnit(String symbol) {
        unit.setText(symbol);
        setRight(symbol.isEmpty() ? null : unit);
    }

    /** Returns why the text was refused, or nothing. */
    public ReadOnlyStringProperty error() {
        return error.getReadOnlyProperty();
    }
}
