package exitwise.ui.panels.tables;

import exitwise.model.Building;
import exitwise.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** A column of an {@link ItemTable}, set up by chained calls. */
final class ItemColumn<T> {
    private static final double NARROW = 100;
    private static final double USUAL = 150;
    private static final double WIDE = 220;

    private final ObservableValue<String> title;
    private final Function<T, String> text;
    private final boolean numeric;
    private Comparator<T> order;
    private @Nullable BiConsumer<T, String> editor;
    private Supplier<List<String>> choices = List::of;
    private @Nullable Predicate<Building> needed;
    private double width;

    private ItemColumn(ObservableValue<String> title, Function<T, String> text, Comparator<T> order, boolean numeric) {
        this.title = title;
        this.text = text;
        this.order = order;
        this.numeric = numeric;
        width = numeric ? NARROW : USUAL;
    }

    static <T> ItemColumn<T> text(String title, Function<T, String> text) {
        return new ItemColumn<>(
                new SimpleStringProperty(title), text, Comparator.comparing(text, ItemColumn::naturally), false);
    }

    /** Returns a column that is set flush right, and whose heading may change with the units. */
    static <T> ItemColumn<T> number(
            ObservableValue<String> title, ToDoubleFunction<T> value, Function<T, String> text) {
        return new ItemColumn<>(title, text, Comparator.comparingDouble(value), true);
    }

    static <T> ItemColumn<T> number(String title, ToDoubleFunction<T> value) {
        return number(new SimpleStringProperty(title), value, item -> Numbers.exact(value.applyAsDouble(item)));
    }

    /** Lets text be typed in it. The editor makes the edit, or refuses the text. */
    ItemColumn<T> editedBy(BiConsumer<T, String> newEditor) {
        editor = newEditor;
        return this;
    }

    ItemColumn<T> chosenFrom(Supplier<List<String>> newChoices, BiConsumer<T, String> newEditor) {
        choices = newChoices;
        return editedBy(newEditor);
    }

    ItemColumn<T> sortedBy(Comparator<T> newOrder) {
        order = newOrder;
        return this;
    }

    /** Keeps it out of sight in a building that has no use for it. */
    ItemColumn<T> shownIf(Predicate<Building> need) {
        needed = need;
        return this;
    }

    ItemColumn<T> narrow() {
        width = NARROW;
        return this;
    }

    ItemColumn<T> wide() {
        width = WIDE;
        return this;
    }

    ObservableValue<String> title() {
        return title;
    }

    Function<T, String> text() {
        return text;
    }

    Comparator<T> order() {
        return order;
    }

    /** Returns null if the column only shows. */
    @Nullable
    BiConsumer<T, String> editor() {
        return editor;
    }

    /** Returns the only texts that can be entered, or none for free text. */
    List<String> choices() {
        return choices.get();
    }

    boolean isNumeric() {
        return numeric;
    }

    double width() {
        return width;
    }

    boolean isOptional() {
        return needed != null;
    }

    boolean isNeededBy(Building building) {
        return needed == null || needed.test(building);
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
