package exitwise.graph;

import exitwise.model.Building;
import exitwise.model.ExitRule;
import exitwise.model.graph.Adjacency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The connected pieces of a drawing, in which closed and one-way corridors join like any other. Found in linear time.
 *
 * @param building the drawing
 * @param all the places of each piece, by index; the piece with most places comes first, and of equals one with an
 *     existing exit, and then the one with most people
 */
public record Components(Building building, List<List<Integer>> all) {
    public static Components of(Building building) {
        Adjacency adjacency = new Adjacency(building.network());
        boolean[] seen = new boolean[building.rooms().size()];
        List<List<Integer>> pieces = new ArrayList<>();
        for (int start = 0; start < seen.length; start++) {
            if (!seen[start]) {
                pieces.add(explore(adjacency, start, seen));
            }
        }
        pieces.sort(Comparator.<List<Integer>>comparingInt(List::size)
                .thenComparing(piece -> hasExit(building, piece))
                .thenComparingDouble(piece -> piece.stream()
                        .mapToDouble(v -> building.rooms().get(v).max())
                        .sum())
                .reversed());
        return new Components(building, List.copyOf(pieces));
    }

    /** Returns how many corridors must go before no loop is left. */
    public int loops() {
        return building.corridors().size() - building.rooms().size() + all.size();
    }

    public boolean isTree() {
        return loops() == 0 && all.size() <= 1;
    }

    boolean hasExit(List<Integer> piece) {
        return hasExit(building, piece);
    }

    private static boolean hasExit(Building building, List<Integer> piece) {
        return piece.stream().anyMatch(v -> building.rooms().get(v).exit() == ExitRule.EXISTING);
    }

    static List<Integer> placesOf(List<List<Integer>> pieces) {
        return pieces.stream().flatMap(List::stream).sorted().toList();
    }

    private static List<Integer> explore(Adjacency adjacency, int start, boolean[] seen) {
        List<Integer> piece = new ArrayList<>(List.of(start));
        seen[start] = true;
        for (int head = 0; head < piece.size(); head++) {
            int v = piece.get(head);
            for (int i = 0; i < adjacency.degree(v); i++) {
                int next = adjacency.neighbour(v, i);
                if (!seen[next]) {
                    seen[next] = true;
                    piece.add(next);
                }
            }
        }
        return List.copyOf(piece);
    }
}
