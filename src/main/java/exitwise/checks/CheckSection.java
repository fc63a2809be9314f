package exitwise.checks;

import java.util.List;

/**
 * One part of the checks in words, for any printer: sentences, then a table, which may have no rows.
 *
 * @param wordColumns how many columns, from the left, hold words; the rest hold figures
 */
public record CheckSection(
        String heading, List<String> sentences, List<String> columns, int wordColumns, List<List<String>> rows) {
    public CheckSection {
        sentences = List.copyOf(sentences);
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }
}
