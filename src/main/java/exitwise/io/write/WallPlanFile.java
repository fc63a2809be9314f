package exitwise.io.write;

import exitwise.drawing.wall.WallPlans;
import exitwise.drawing.wall.WallSheet;
import exitwise.model.WallText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Wall plans as a PDF: a page and a bookmark for each place. */
public final class WallPlanFile {
    private WallPlanFile() {}

    /** Writes the sheets for the places with the given indices. */
    public static void save(WallPlans plans, List<Integer> places, WallText owners, Paper paper, Path file)
            throws IOException {
        WallPlans.requireCount(places.size());
        try (PdfFile pdf = new PdfFile()) {
            List<PdfFile.Bookmark> bookmarks = new ArrayList<>();
            String title = "";
            for (int place : places) {
                WallSheet sheet = plans.sheet(place, owners, paper.onItsSide());
                pdf.addPage(sheet.sheet(), sheet.underlays(), Paper.POINTS_PER_MILLIMETRE);
                bookmarks.add(new PdfFile.Bookmark(sheet.place(), bookmarks.size()));
                title = sheet.sheet().title();
            }
            pdf.finish(title, bookmarks, plans.date(), file);
        }
    }
}
