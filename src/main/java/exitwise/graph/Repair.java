package exitwise.graph;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Room;
import exitwise.text.Numbers;
import exitwise.text.PlanText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A way to rid a building of its loops or loose pieces, with all that it changes. Indices are those of {@code before}.
 *
 * @param cutEdges the edges that go so as to open the loops
 * @param addedEdges the new edges that join the pieces, as long as they are drawn
 * @param droppedVertices the vertices that go, with the edges between them
 */
public record Repair(
        Building before,
        Building after,
        List<Integer> cutEdges,
        List<Corridor> addedEdges,
        List<Integer> droppedVertices) {
    private static final int MOST_NAMED = 8;

    /** Cuts the loops, and leaves loose pieces as they are. */
    public static Repair cutLoops(Building building) {
        return of(building, List.of(), List.of());
    }

    /** Makes a tree by cutting the loops and joining the pieces where they lie closest. */
    public static Repair joinPieces(Building building) {
        return of(building, Links.toJoin(building), List.of());
    }

    /** Makes a tree by keeping the largest piece and cutting its loops. */
    public static Repair keepLargestPiece(Building building) {
        return of(building, List.of(), Flaws.of(building).looseVertices());
    }

    private static Repair of(Building building, List<Corridor> added, List<Integer> dropped) {
        Set<Integer> forest = SpanningForest.edgesOf(building);
        Set<Integer> gone = new HashSet<>(dropped);
        List<Room> rooms = IntStream.range(0, building.rooms().size())
                .filter(v -> !gone.contains(v))
                .mapToObj(building.rooms()::get)
                .toList();
        List<Corridor> corridors = new ArrayList<>();
        List<Integer> cut = new ArrayList<>();
        for (int e = 0; e < building.corridors().size(); e++) {
            if (gone.contains(building.fromIndex(e))) {
                continue;
            }
            if (forest.contains(e)) {
                corridors.add(building.corridors().get(e));
            } else {
                cut.add(e);
            }
        }
        corridors.addAll(added);
        return new Repair(
                building, building.withGraph(rooms, corridors), List.copyOf(cut), List.copyOf(added), dropped);
    }

    /** Returns a sentence or two on each kind of change, which read well both before and after it is applied. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (!cutEdges.isEmpty()) {
            sentences.add("Cutting takes out " + Numbers.count(cutEdges.size(), "corridor") + ": "
                    + list(cutEdges, e -> name(before.corridors().get(e))) + ".");
        }
        if (!addedEdges.isEmpty()) {
            sentences.add("Joining the pieces adds " + Numbers.count(addedEdges.size(), "corridor") + ": "
                    + list(addedEdges, this::name) + ".");
        }
        if (!droppedVertices.isEmpty()) {
            sentences.add(dropped());
        }
        if (!sentences.isEmpty()) {
            sentences.add("The plan is then optimal for that tree only.");
        }
        return sentences;
    }

    private String dropped() {
        List<Room> dropped = droppedVertices.stream().map(before.rooms()::get).toList();
        double min = dropped.stream().mapToDouble(Room::min).sum();
        double max = dropped.stream().mapToDouble(Room::max).sum();
        long exits = dropped.stream()
                .filter(room -> room.exit() == ExitRule.EXISTING)
                .count();
        return "Keeping the largest piece leaves out " + Numbers.count(dropped.size(), "place") + ", with "
                + (max == 0 ? "no people" : Numbers.people(min, max))
                + (exits == 0 ? "" : " and " + Numbers.count(exits, "existing exit")) + ": "
                + list(dropped, Room::name) + ".";
    }

    private String name(Corridor corridor) {
        return before.room(corridor.from()).name() + " – "
                + before.room(corridor.to()).name();
    }

    private static <T> String list(List<T> items, Function<T, String> name) {
        return PlanText.list(items.stream().map(name).toList(), MOST_NAMED);
    }
}
