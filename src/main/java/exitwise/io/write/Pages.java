package exitwise.io.write;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Sheet;
import exitwise.drawing.poster.TextColumn;
import exitwise.drawing.poster.TextColumn.Style;
import exitwise.io.write.PdfFile.Bookmark;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Flows text and figures over as many upright pages as they need, after a cover. */
final class Pages {
    private static final double MARGIN = 68;
    private static final double PARAGRAPH_GAP = 9;
    private static final double SECTION_GAP = 24;
    private static final double INDENT = 16;

    /** A heading needs this much space for itself and the start of its section. */
    private static final double SECTION_START = 150;

    private static final int MOST_LINES = 30;

    private final Paper paper;
    private final Sheet cover;
    private final List<TextColumn> pages = new ArrayList<>();
    private final List<Bookmark> bookmarks = new ArrayList<>(List.of(new Bookmark("The plan", 0)));

    Pages(Paper paper, Sheet cover) {
        this.paper = paper;
        this.cover = cover;
        turn();
    }

    TextColumn page() {
        return pages.get(pages.size() - 1);
    }

    /** Turns the page unless so much height is left on it, and tells whether it did. */
    boolean need(double height) {
        boolean full = page().y() + height > paper.height() - MARGIN;
        if (full) {
            turn();
        }
        return full;
    }

    void heading(String title) {
        if (!need(SECTION_GAP + SECTION_START) && page().y() > MARGIN) {
            page().skip(SECTION_GAP);
        }
        bookmarks.add(new Bookmark(title, pages.size()));
        page().write(title, Style.HEADING, 1);
        page().skip(PARAGRAPH_GAP / 2);
    }

    void paragraph(String text) {
        need(height(text, page().width()));
        page().write(text, Style.BODY, MOST_LINES);
        page().skip(PARAGRAPH_GAP);
    }

    void bullet(String text) {
        need(height(text, page().width() - INDENT));
        TextColumn page = page();
        page.shapes().add(Style.BODY.line("•", page.left() + 3, page.y(), Shape.Align.LEFT));
        TextColumn item = new TextColumn(page.shapes(), page.left() + INDENT, page.y(), page.width() - INDENT);
        item.write(text, Style.BODY, MOST_LINES);
        page.skip(item.y() - page.y() + PARAGRAPH_GAP / 2);
    }

    void figure(double height, Function<Bounds, List<Shape>> drawing) {
        need(height);
        TextColumn page = page();
        page.shapes().addAll(drawing.apply(new Bounds(page.left(), page.y(), page.width(), height)));
        page.skip(height + PARAGRAPH_GAP);
    }

    List<Bookmark> bookmarks() {
        return bookmarks;
    }

    /** Returns the cover and then the pages, each with the title and its number at the foot. */
    List<Sheet> sheets() {
        List<Sheet> sheets = new ArrayList<>(List.of(cover));
        double foot = paper.height() - MARGIN + 16;
        for (TextColumn page : pages) {
            List<Shape> shapes = new ArrayList<>(page.shapes());
            String title =
                    Style.SMALL.lines(cover.title(), page.width() * 0.75, 1).get(0);
            String number = "Page " + (sheets.size() + 1) + " of " + (pages.size() + 1);
            shapes.add(Style.SMALL.line(title, MARGIN, foot, Shape.Align.LEFT));
            shapes.add(Style.SMALL.line(number, paper.width() - MARGIN, foot, Shape.Align.RIGHT));
            sheets.add(new Sheet(cover.title(), paper.width(), paper.height(), shapes));
        }
        return sheets;
    }

    private static double height(String text, double width) {
        return Style.BODY.lines(text, width, MOST_LINES).size() * Style.BODY.lineHeight();
    }

    private void turn() {
        pages.add(new TextColumn(new ArrayList<>(), MARGIN, MARGIN, paper.width() - 2 * MARGIN));
    }
}
