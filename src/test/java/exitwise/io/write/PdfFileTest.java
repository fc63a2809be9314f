package exitwise.io.write;

import static exitwise.drawing.Examples.WING_SINKS;
import static exitwise.drawing.Examples.clashes;
import static exitwise.drawing.Examples.only;
import static exitwise.drawing.Examples.wing;
import static exitwise.drawing.Examples.wingLabelled;
import static exitwise.drawing.Examples.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.drawing.Examples;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Sheet;
import exitwise.drawing.style.Look;
import exitwise.drawing.style.Palette;
import exitwise.edit.NetworkGenerator;
import exitwise.model.Building;
import exitwise.model.Cost;
import exitwise.model.Floor;
import exitwise.model.Room;
import exitwise.model.RoutedPlan;
import exitwise.model.Settings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfFileTest {
    private static final Look LOOK = Look.of(Palette.PAPER);
    private static final RoutedPlan PLAN = Examples.plan(wing(), WING_SINKS);

    @TempDir
    private Path folder;

    @Test
    void theReportHasEverySectionAsText() throws IOException {
        assertThat(text(PLAN))
                .containsSubsequence(
                        "East wing Full building out in 2 min 10 s",
                        "A 4.5 m from Lab toward Hall 2 5–34 34.5 s",
                        "B Porch 1 10–120 2 min 10 s",
                        "Worst case for regret 130 s 123 s 7 s",
                        "With 154 people in the building, every room is full. This plan then takes 2 min 10 s, against 2 min 3 s",
                        "People out",
                        "one capacity, 1 person a second",
                        "No way is blocked",
                        "constant speed, 1 m a second",
                        "no delay",
                        "design aid and not proof",
                        "Store 0–4 15.5 m A Turn left into Hall, and leave by exit A");
    }

    @ParameterizedTest
    @CsvSource({"A4, 595.28, 841.89", "LETTER, 612, 792"})
    void aWidePlanLiesOnItsSideAndTheRestIsUpright(Paper paper, float width, float height) throws IOException {
        try (PDDocument pdf = saved(PLAN, paper)) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(height, within(0.01f));
            assertThat(pdf.getPage(1).getMediaBox().getWidth()).isCloseTo(width, within(0.01f));
            assertThat(pdf.getPage(1).getMediaBox().getHeight()).isCloseTo(height, within(0.01f));
            assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo("East wing");
            assertThat(pdf.getDocumentCatalog().getDocumentOutline().children()).hasSize(6);
        }
    }

    @Test
    void thePageShowsTheShapesWhereTheSheetHasThem() throws IOException {
        RoutedPlan plan = Examples.plan(
                wing().withFloor(Floor.ONLY.withFloorPlan(Examples.floorPlan(0xffeecc, "png"))), WING_SINKS);
        List<Shape> cover = sheets(plan).get(0).shapes();
        try (PDDocument pdf = saved(plan, Paper.A4)) {
            BufferedImage page = new PDFRenderer(pdf).renderImage(0, (float) (1 / Paper.POINTS_PER_PIXEL));
            Shape.Disc gym = only(Shape.Disc.class, cover).get(0);
            Bounds floor = only(Shape.Image.class, cover).get(0).bounds();
            assertThat(page.getRGB((int) (gym.x() - 0.7 * gym.radius()), (int) gym.y()) & 0xffffff)
                    .isEqualTo(gym.fill().rgb());
            assertThat(page.getRGB((int) floor.right() - 4, (int) floor.bottom() - 4))
                    .isEqualTo(0xffffeecc);
        }
    }

    @Test
    void otherScriptsPrintAndCanBeSearched() throws IOException {
        Building building = wingLabelled("Лаборатория", "Café fiftieth", "教室 🚪", "(a) \\ b\nc");
        assertThat(text(Examples.plan(building, WING_SINKS)))
                .contains("Лаборатория", "Café fiftieth", "教室 🚪", "(a) \\ b c");
    }

    @Test
    void weightedCenterHasCostsAndNoCurve() throws IOException {
        Building building = wing().withSettings(wing().settings().withCost(Cost.CENTER));
        assertThat(text(Examples.plan(building, WING_SINKS)))
                .contains("Cost when full", "1200 person-seconds", "Nobody queues")
                .doesNotContain("People out", "building out", "capacity", "Time when full");
    }

    @Test
    void aNetworkWithoutASpeedHasNoUnits() throws IOException {
        assertThat(text(Examples.plan(wing().withSettings(Settings.of(1).withK(2)), WING_SINKS)))
                .contains("4.5 from Lab toward Hall", "Worst case for regret 130 123 7")
                .doesNotContainPattern("\\d (m|s|min)\\b|a second");
    }

    @Test
    void aStoppedPlanSaysWhatIsNotKnown() throws IOException {
        assertThat(text(Examples.stopped(PLAN)))
                .contains("Unproven", "Every room full 130 s not known", "Solving stopped before any was found")
                .doesNotContain("Optimal", "People out");
    }

    @Test
    void longTablesRunOverPagesWithTheirHeadersAndNothingClashes() {
        Building building = NetworkGenerator.generate(NetworkGenerator.Shape.DEEP, 200, 1);
        List<Room> named = building.rooms().stream()
                .map(room -> room.withLabel(room.id() + " gallery".repeat((int) room.min())))
                .toList();
        List<Sheet> sheets =
                sheets(Examples.plan(building.withGraph(named, building.corridors()), Examples.sinks(building, 60, 1)));
        assertThat(sheets.size()).isGreaterThan(8);
        assertThat(sheets.stream().flatMap(sheet -> clashes(sheet.shapes(), sheet.width(), sheet.height()).stream()))
                .isEmpty();
        assertThat(words(sheets.get(sheets.size() - 1).shapes()))
                .startsWith("Room", "People")
                .anyMatch(line -> line.startsWith("v199"))
                .endsWith("Page " + sheets.size() + " of " + sheets.size());
    }

    @Test
    void aVeryLargeNetworkPointsToTheCsv() {
        Building building = NetworkGenerator.generate(NetworkGenerator.Shape.BINARY, Report.MOST_ROWS + 1, 1);
        List<String> lines = sheets(Examples.plan(building, Examples.sinks(building, 3, 1))).stream()
                .flatMap(sheet -> words(sheet.shapes()).stream())
                .filter(line -> line.startsWith("Of ") || line.equals("v9999") || line.equals("v10000"))
                .toList();
        assertThat(lines)
                .containsExactly(
                        "Of 10,001 rooms, only the first 10,000 rooms are listed. The CSV export has them all.",
                        "v9999");
    }

    private static List<Sheet> sheets(RoutedPlan plan) {
        return Report.of(Examples.picture(plan), plan, LOOK, Paper.A4).sheets();
    }

    private String text(RoutedPlan plan) throws IOException {
        try (PDDocument pdf = saved(plan, Paper.A4)) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }

    private PDDocument saved(RoutedPlan plan, Paper paper) throws IOException {
        Path file = folder.resolve("plan.pdf");
        PdfFile.save(Examples.picture(plan), plan, LOOK, paper, file);
        return Loader.loadPDF(Files.readAllBytes(file));
    }
}
