package exitwise.io.write;

import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Sheet;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.Look;
import exitwise.io.AtomicFile;
import exitwise.io.Version;
import exitwise.model.RoutedPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** The {@link Report} as a PDF, with its fonts embedded and a bookmark for each section. */
public final class PdfFile {
    private PdfFile() {}

    /** Writes the report on a plan, whose zones the picture shows. Lengths are in the unit of {@code look}. */
    public static void save(Picture picture, RoutedPlan plan, Look look, Paper paper, Path file) throws IOException {
        Pages pages = Report.of(picture, plan, look, paper);
        List<Sheet> sheets = pages.sheets();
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
            document.getDocumentCatalog().setLanguage("en");
            addBookmarks(document, pages.sections());
            AtomicFile.write(file, document::save);
        }
    }

    private static void addBookmarks(PDDocument document, List<Pages.Section> sections) {
        PDDocumentOutline outline = new PDDocumentOutline();
        for (Pages.Section section : sections) {
            PDOutlineItem item = new PDOutlineItem();
            item.setTitle(section.title());
            item.setDestination(document.getPage(section.page()));
            outline.addLast(item);
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
    }
}
