package exitwise.edit;

import exitwise.model.Edge;
import exitwise.model.Network;
import exitwise.model.Vertex;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Tells the edits that call for a new plan from those that only change the picture. */
public final class Question {
    private Question() {}

    /** Tells whether two networks differ at most in what the solver ignores, such as names and positions. */
    public static boolean isSame(Network a, Network b) {
        return a.settings().equals(b.settings())
                && allMatch(a.vertices(), b.vertices(), Question::isSame)
                && allMatch(a.edges(), b.edges(), Question::isSame);
    }

    private static boolean isSame(Vertex a, Vertex b) {
        return a.id().equals(b.id()) && a.min() == b.min() && a.max() == b.max() && a.exit() == b.exit();
    }

    private static boolean isSame(Edge a, Edge b) {
        return a.from().equals(b.from()) && a.to().equals(b.to()) && a.length() == b.length();
    }

    private static <T> boolean allMatch(List<T> a, List<T> b, BiPredicate<T, T> same) {
        return a.size() == b.size() && IntStream.range(0, a.size()).allMatch(i -> same.test(a.get(i), b.get(i)));
    }
}
