package exitwise.io.read.source;

import exitwise.io.read.draft.NetworkAttributes;
import java.util.List;
import java.util.Map;

/**
 * What a foreign file holds, still as text.
 *
 * @param rooms a later table adds to an earlier one, and overrides it
 * @param facts what the file says of the whole building; see {@link NetworkAttributes}
 * @param pages the names of its pages or sheets, if it has any
 * @param page the one that holds the corridors, from 1
 */
public record Source(Table corridors, List<Table> rooms, Map<String, String> facts, List<String> pages, int page) {
    public Source(Table corridors, List<Table> rooms, Map<String, String> facts) {
        this(corridors, rooms, facts, List.of(), 1);
    }

    public Source onPage(List<String> allPages, int number) {
        return new Source(corridors, rooms, facts, allPages, number);
    }

    /** Returns the index of the page that the user asked for. */
    public static int pageIndex(int number, int pageCount) {
        if (number < 1 || number > pageCount) {
            throw new ChoiceNeededException(
                    "There is no page " + number + ": the file has " + pageCount + ".",
                    "Give --page a number from 1 to " + pageCount + ".");
        }
        return number - 1;
    }
}
