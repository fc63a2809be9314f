package exitwise.io.read;

import java.util.List;
import java.util.Map;

/**
 * What a foreign file holds, still as text.
 *
 * @param rooms a later table adds to an earlier one, and overrides it
 * @param facts what the file says of the whole network; see {@link Facts}
 * @param pages the names of its pages or sheets, if it has any
 * @param page the one that holds the corridors, from 1
 */
record Source(Table corridors, List<Table> rooms, Map<String, String> facts, List<String> pages, int page) {
    Source(Table corridors, List<Table> rooms, Map<String, String> facts) {
        this(corridors, rooms, facts, List.of(), 1);
    }

    Source onPage(List<String> allPages, int number) {
        return new Source(corridors, rooms, facts, allPages, number);
    }

    /** Returns the index of the page that the user asked for. */
    static int pageIndex(int number, int pageCount) {
        if (number < 1 || number > pageCount) {
            throw new ChoiceNeededException(
                    "There is no page " + number + ": the file has " + pageCount + ".",
                    "Give --page a number from 1 to " + pageCount + ".");
        }
        return number - 1;
    }
}
