package exitwise.ui.panels;

import exitwise.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * A column of an {@link ItemTable}.
 *
 * @param title its heading, which may change with the units
 * @param text what a cell shows
 * @param order how the column sorts
 * @param editor makes the edit for typed text, or refuses it; null if the column only shows
 * @param choices the only texts that can be entered; empty for free text
 * @param numeric whether it is set flush right
 */
record ItemColumn<T>(
        ObservableValue<String> title,
        Function<T, String> text,
        Comparator<T> order,
        @Nullable BiConsumer<T, String> editor,
        List<String> choices,
        boolean numeric) {

    static <T> ItemColumn<T> text(String title, Function<T, String> text) {
        return new ItemColumn<>(
                new SimpleStringProperty(title),
                text,
                Comparator.comparing(text, ItemColumn::naturally),
                null,
                List.of(),
                false);
    }

    static <T> ItemColumn<T> number(
            ObservableValue<String> title, ToDoubleFunction<T> value, Function<T, String> text) {
        return new ItemColumn<>(title, text, Comparator.comparingDouble(value), null, List.of(), true);
    }

    static <T> ItemColumn<T> number(String title, ToDoubleFunction<T> value) {
        return number(new SimpleStringProperty(title), value, item -> Numbers.exact(value.applyAsDouble(item)));
    }

    ItemColumn<T> editedBy(BiConsumer<T, String> newEditor, String... newChoices) {
        return new ItemColumn<>(title, text, order, newEditor, List.of(newChoices), numeric);
    }

    /** Sorts "Room 9" before "Room 10". */
    private static int naturally(String a, String b) {
        int stemA = stem(a);
        int stemB = stem(b);
        int byStem = String.CASE_INSENSITIVE_ORDER.compare(a.substring(0, stemA), b.substring(0, stemB));
        if (byStem != 0) {
            return byStem;
        }
        return a.length() != b.length() ? Integer.compare(a.length(), b.length()) : a.compareToIgnoreCase(b);
    }

    private static int stem(String text) {
        int end = text.length();
        while (end > 0 && Character.isDigit(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }
}
