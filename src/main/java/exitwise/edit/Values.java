package exitwise.edit;

import exitwise.model.BadInputException;
import exitwise.model.ExitRule;
import exitwise.model.Limits;
import exitwise.model.Network;
import exitwise.model.Vertex;
import exitwise.text.Numbers;
import exitwise.text.Units;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Edits to the names, people and exit rules of vertices. A refusal is worded for the field it was typed in. */
public final class Values {
    private static final Pattern RANGE = Pattern.compile("(.*[\\d.,])\\s*(?:-|–|—|\\.\\.|to)\\s*(\\d.*)");

    private Values() {}

    public static Network name(Network network, Selection selection, String label) {
        return map(network, selection::contains, vertex -> vertex.withLabel(label.strip()));
    }

    /**
     * Sets the people of the selected vertices from typed text. Either text may be a whole range, such as "5-30".
     *
     * @param min null to keep each vertex's own
     * @param max null to keep each vertex's own
     */
    public static Network people(Network network, Selection selection, @Nullable String min, @Nullable String max) {
        return map(network, selection::contains, people(min, max));
    }

    static UnaryOperator<Vertex> people(@Nullable String min, @Nullable String max) {
        for (String typed : Arrays.asList(max, min)) {
            Matcher range = RANGE.matcher(typed == null ? "" : typed.strip());
            if (range.matches()) {
                return withRange(amount(range.group(1)), amount(range.group(2)));
            }
        }
        return withRange(min == null ? null : amount(min), max == null ? null : amount(max));
    }

    /** Reads a typed number of people or a length. */
    public static double amount(String typed) {
        double value = Numbers.parse(typed);
        if (value < 0 || value > Limits.MAX_NUMBER) {
            throw new BadInputException(value < 0 ? "Type a number of 0 or more." : "Type a number up to 1e9.");
        }
        return value;
    }

    /** Reads a typed length, speed or width in the unit on show, and returns it in the model's. */
    public static double length(String typed, Units units) {
        double shown = amount(typed);
        double length = units.modelLength(shown);
        return length == shown ? shown : Math.round(length * 1e6) / 1e6;
    }

    /** Reads a typed whole number within bounds. */
    public static int whole(String typed, int least, int most) {
        double value = Numbers.parse(typed);
        if (value != Math.rint(value) || value < least || value > most) {
            throw new BadInputException("Type a whole number from " + least + " to " + most + ".");
        }
        return (int) value;
    }

    public static Network exitRule(Network network, Selection selection, ExitRule rule) {
        return withEnoughExits(map(network, selection::contains, vertex -> vertex.withExit(rule)));
    }

    /** Allows new exits at the chosen vertices and forbids them at all others. Existing doors stay. */
    public static Network allowExitsOnly(Network network, Predicate<Vertex> chosen) {
        return map(
                network,
                vertex -> vertex.exit() != ExitRule.EXISTING,
                vertex -> vertex.withExit(chosen.test(vertex) ? ExitRule.ALLOWED : ExitRule.FORBIDDEN));
    }

    /** Raises k to the number of existing doors, which count toward it. */
    static Network withEnoughExits(Network network) {
        int doors = (int) network.vertices().stream()
                .filter(vertex -> vertex.exit() == ExitRule.EXISTING)
                .count();
        return doors > network.settings().k()
                ? network.withSettings(network.settings().withK(doors))
                : network;
    }

    private static UnaryOperator<Vertex> withRange(@Nullable Double min, @Nullable Double max) {
        return vertex -> {
            double least = min == null ? vertex.min() : min;
            double most = max == null ? vertex.max() : max;
            if (least > most) {
                throw new BadInputException("The min, " + Numbers.exact(least) + ", is above the max, "
                        + Numbers.exact(most) + ". Change the other too, or type both, as in 5-30.");
            }
            return vertex.withRange(least, most);
        };
    }

    private static Network map(Network network, Predicate<Vertex> which, UnaryOperator<Vertex> change) {
        return network.withGraph(
                network.vertices().stream()
                        .map(vertex -> which.test(vertex) ? change.apply(vertex) : vertex)
                        .toList(),
                network.edges());
    }
}
