package exitwise.io.read.draft;

import exitwise.io.Words;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.Note;
import exitwise.io.read.source.Tally;
import exitwise.model.Corridor;
import exitwise.model.Limits;
import exitwise.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The corridors read so far. One that is listed again, or from its other end, is taken once. Two between the same places
 * that differ in more than length are both kept, since only their owner can tell how they add up.
 */
final class CorridorList {
    private static final String REMEDY =
            " If they are separate ways, give one of them their joint flow, or put a junction in one.";

    private final List<Corridor> corridors = new ArrayList<>();
    private final Map<Long, Integer> firstByEnds = new HashMap<>();
    private final Tally repeats = new Tally();
    private final Tally twins = new Tally();
    private final Tally shortened = new Tally();
    private final Tally parallel = new Tally();

    List<Corridor> all() {
        return corridors;
    }

    void keep(Corridor corridor) {
        ImportBudget.require(corridors.size() + 1L, Limits.MAX_EDGES, "edges");
        corridors.add(corridor);
    }

    void merge(Corridor corridor, RoomDraft from, RoomDraft to) {
        long ends = (long) Math.min(from.index, to.index) * Limits.MAX_VERTICES + Math.max(from.index, to.index);
        Integer earlier = firstByEnds.putIfAbsent(ends, corridors.size());
        if (earlier == null) {
            keep(corridor);
            return;
        }
        Corridor first = corridors.get(earlier);
        String name = Words.quote(from.name()) + " – " + Words.quote(to.name());
        double shortest = Math.min(first.length(), corridor.length());
        double longest = Math.max(first.length(), corridor.length());
        boolean sameLength = longest - shortest <= 1e-9 * Math.max(1, longest);
        boolean sameWay = first.from().equals(corridor.from());
        boolean alike = corridor.withEnds(first.from(), first.to())
                .withLength(first.length())
                .withFollowsDrawing(first.followsDrawing())
                .equals(first);
        if (!alike || (!sameLength && !first.isPlain())) {
            parallel.add(() -> name);
            keep(corridor);
        } else if (sameLength) {
            (sameWay && (first.width() != null || first.capacity() != null) ? twins : repeats).add(() -> name);
            corridors.set(earlier, first.withLength(shortest).withOneWay(first.isOneWay() && sameWay));
        } else {
            shortened.add(() -> name + " is " + Numbers.exact(shortest) + " m, not " + Numbers.exact(longest));
            corridors.set(earlier, first.withLength(shortest).withFollowsDrawing(false));
        }
    }

    void report(List<Note> notes) {
        repeats.report(notes, "repeated corridor", "Merged %s: %s.");
        twins.reportLeftOut(notes, "corridor", "Left out %s just like another between the same places: %s." + REMEDY);
        shortened.reportLeftOut(
                notes, "repeated corridor", "The lengths differ for %s, and the shortest stands: %s." + REMEDY);
        parallel.report(
                notes,
                "corridor",
                "Kept %s beside another between the same places: %s. A plan needs one:"
                        + " merge them, with their joint flow, or put a junction in one.");
    }
}
