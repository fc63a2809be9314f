package exitwise.io.write;

import exitwise.drawing.paint.Sheet;
import exitwise.drawing.paint.Typeface;
import exitwise.io.AtomicFile;
import exitwise.io.Version;
import exitwise.text.PrintDate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** Sheets as the pages of a PDF, with its fonts embedded. The same sheets and date give the same bytes. */
public final class PdfFile {
    /** A title in the reader's side bar, and the page that it opens, counted from 0. */
    public record Bookmark(String title, int page) {}

    private PdfFile() {}

    /** Writes a page for each sheet, under the title of the first. */
    public static void save(List<Sheet> sheets, List<Bookmark> bookmarks, PrintDate date, Path file)
            throws IOException {
        try (PDDocument document = new PDDocument()) {
            Map<Typeface, PDFont> fonts = new EnumMap<>(Typeface.class);
            for (Typeface face : Typeface.values()) {
                TrueTypeFont font = face.parse();
                document.registerTrueTypeFontForClosing(font);
                fonts.put(face, PDType0Font.load(document, font, true));
            }
            for (Sheet sheet : sheets) {
                PdfPainter.addPage(document, fonts, sheet);
            }
            document.getDocumentInformation()
                    .setTitle(Typeface.oneLine(sheets.get(0).title()));
            document.getDocumentInformation().setCreator("Exitwise " + Version.number());
            document.getDocumentInformation().setCreationDate(GregorianCalendar.from(date.moment()));
            // Otherwise the file's identifier is made from the clock.
            document.setDocumentId(date.moment().toInstant().toEpochMilli());
            document.getDocumentCatalog().setLanguage("en");
            addBookmarks(document, bookmarks);
            AtomicFile.write(file, document::save);
        }
    }

    private static void addBookmarks(PDDocument document, List<Bookmark> bookmarks) {
        PDDocumentOutline outline = new PDDocumentOutline();
        for (Bookmark bookmark : bookmarks) {
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(Typeface.oneLine(bookmark.title()));
            item.setDestination(document.getPage(bookmark.page()));
            outline.addLast(item);
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
    }
}
