package exitwise.report;

import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.poster.TextColumn;
import exitwise.drawing.poster.TextColumn.Style;
import exitwise.drawing.style.Palette;
import exitwise.drawing.style.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A table in a report. Its cells wrap, and its header is repeated on each page. */
final class PageTable {
    /** A column, with its share of the page's width. One for zones shows each cell as a disc in the row's colour. */
    record Field(String title, double share, Shape.Align align, boolean zone) {
        static Field text(String title, double share) {
            return new Field(title, share, Shape.Align.LEFT, false);
        }

        static Field number(String title, double share) {
            return new Field(title, share, Shape.Align.RIGHT, false);
        }

        static Field zone(String title) {
            return new Field(title, 0.07, Shape.Align.LEFT, true);
        }
    }

    private static final double PADDING = 4;
    static final double ROW_HEIGHT = Style.BODY.lineHeight() + 2 * PADDING;
    private static final double GUTTER = 14;
    private static final double DISC = 10;
    private static final int MOST_LINES = 12;
    private static final Symbols SYMBOLS = new Symbols(Palette.PAPER, 1);

    private final Pages pages;
    private final List<Field> fields;
    private boolean started;

    PageTable(Pages pages, Field... fields) {
        this.pages = pages;
        this.fields = List.of(fields);
    }

    /** Returns the width of a column in which none of these cells wraps. */
    static double widthFor(Stream<String> cells) {
        return GUTTER
                + 1
                + cells.mapToDouble(cell -> Style.BODY.face().width(cell, Style.BODY.size()))
                        .max()
                        .orElse(0);
    }

    void row(String... cells) {
        row(Colour.NONE, cells);
    }

    void row(Colour zone, String... cells) {
        List<List<String>> lines = wrap(List.of(cells), Style.BODY);
        List<List<String>> header = wrap(fields.stream().map(Field::title).toList(), Style.SMALL);
        boolean turned = pages.need(height(lines, Style.BODY) + (started ? 0 : height(header, Style.SMALL)));
        if (turned || !started) {
            set(header, Style.SMALL, Colour.NONE);
            started = true;
        }
        set(lines, Style.BODY, zone);
    }

    /** Leaves space beneath the last row. */
    void end() {
        pages.page().skip(3 * PADDING);
    }

    private List<List<String>> wrap(List<String> cells, Style style) {
        List<List<String>> lines = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            double width = fields.get(i).share * pages.page().width() - GUTTER;
            lines.add(fields.get(i).zone ? List.of(cells.get(i)) : style.lines(cells.get(i), width, MOST_LINES));
        }
        return lines;
    }

    private static double height(List<List<String>> cells, Style style) {
        return cells.stream().mapToInt(List::size).max().orElse(1) * style.lineHeight() + 2 * PADDING;
    }

    private void set(List<List<String>> cells, Style style, Colour zone) {
        TextColumn page = pages.page();
        double left = page.left();
        for (int i = 0; i < cells.size(); i++) {
            Field field = fields.get(i);
            double right = left + field.share * page.width();
            double x = field.align == Shape.Align.LEFT ? left : right - (i + 1 < cells.size() ? GUTTER : 0);
            double top = page.y() + PADDING;
            for (String line : cells.get(i)) {
                if (field.zone && zone.isVisible()) {
                    SYMBOLS.room(page.shapes(), x + DISC, top + style.lineHeight() / 2, DISC, zone, line);
                } else {
                    page.shapes().add(style.line(line, x, top, field.align));
                }
                top += style.lineHeight();
            }
            left = right;
        }
        page.skip(height(cells, style));
        page.rule();
    }
}
