package exitwise.cli;

import exitwise.io.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Plain text in columns: words to the left, then figures to the right. */
final class TextTable {
    private final int wordColumns;
    private final int[] widths;
    private final List<List<String>> rows = new ArrayList<>();

    TextTable(int wordColumns, String... header) {
        this.wordColumns = wordColumns;
        widths = new int[header.length];
        add(header);
    }

    void add(String... cells) {
        List<String> row = Arrays.stream(cells).map(Words::printable).toList();
        for (int column = 0; column < widths.length; column++) {
            widths[column] = Math.max(widths[column], row.get(column).length());
        }
        rows.add(row);
    }

    List<String> lines() {
        return rows.stream().map(this::line).toList();
    }

    private String line(List<String> row) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            String padding = " ".repeat(widths[column] - row.get(column).length());
            cells.add(column < wordColumns ? row.get(column) + padding : padding + row.get(column));
        }
        return String.join("   ", cells).stripTrailing();
    }
}
