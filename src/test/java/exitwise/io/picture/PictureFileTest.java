package exitwise.io.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.FloorPlanImage;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Sheet;
import exitwise.io.write.SvgFile;
import exitwise.model.BadInputException;
import exitwise.model.FloorPlan;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aPictureIsKeptAsItIsAndCoversTheDrawing(String format) throws IOException {
        Path file = folder.resolve("plan." + format);
        ImageIO.write(new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB), format, file.toFile());
        FloorPlan plan = PictureFile.read(file, 1, new Bounds(0, 0, 10, 10));
        assertThat(plan.imageBytes()).isEqualTo(Files.readAllBytes(file));
        assertThat(new Bounds(plan.x(), plan.y(), plan.width(), plan.height())).isEqualTo(new Bounds(-5, 0, 20, 10));
    }

    @Test
    void theChosenPageOfAPdfBecomesAPicture() throws IOException {
        Path file = folder.resolve("plans.pdf");
        try (PDDocument pdf = new PDDocument()) {
            pdf.addPage(new PDPage());
            pdf.addPage(new PDPage(new PDRectangle(400, 100)));
            try (PDPageContentStream page = new PDPageContentStream(pdf, pdf.getPage(1))) {
                page.addRect(0, 0, 200, 100);
                page.fill();
            }
            pdf.save(file.toFile());
        }
        assertThat(PictureFile.pages(file)).isEqualTo(2);
        BufferedImage page = ImageIO.read(
                new ByteArrayInputStream(PictureFile.read(file, 2, null).imageBytes()));
        assertThat(page.getWidth()).isEqualTo(4 * page.getHeight());
        assertThat(page.getRGB(10, 10)).isEqualTo(0xff000000);
        assertThat(page.getRGB(page.getWidth() - 10, 10)).isEqualTo(0xffffffff);
    }

    @Test
    void aScannedPdfIsShown() throws Exception {
        BufferedImage page = pixels(PictureFile.read(resource("scan-jbig2.pdf"), 1, null));
        assertThat(colours(page)).contains(0x000000, 0xffffff);
    }

    @Test
    void aScanThatCannotBeDecodedIsRefusedByName() {
        assertThatThrownBy(() -> PictureFile.read(resource("scan-jpx.pdf"), 1, null))
                .hasMessageContainingAll("JPEG 2000", "PNG");
    }

    @Test
    void aBlankPageIsRefused() throws IOException {
        Path file = folder.resolve("blank.pdf");
        try (PDDocument pdf = new PDDocument()) {
            pdf.addPage(new PDPage());
            pdf.save(file.toFile());
        }
        assertThatThrownBy(() -> PictureFile.read(file, 1, null)).hasMessageContaining("blank");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cmyk.jpg", "greya.png"})
    void midGreyStaysMidGrey(String name) throws Exception {
        BufferedImage shown = pixels(PictureFile.read(resource(name), 1, null));
        assertThat(shown.getRGB(500, 250) & 0xff).isBetween(0x78, 0x88);
    }

    @ParameterizedTest
    @CsvSource({"10, png", "10, jpeg", "10, tiff", "11, png"})
    void greyWithNoAlphaStaysTooAtAnyDepth(int type, String format) throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, type);
        grey.getRaster().setSample(0, 0, 0, type == BufferedImage.TYPE_BYTE_GRAY ? 0x80 : 0x8080);
        Path file = folder.resolve("grey." + format);
        ImageIO.write(grey, format, file.toFile());
        assertThat(pixels(PictureFile.read(file, 1, null)).getRGB(0, 0)).isEqualTo(0xff808080);
    }

    @Test
    void aPhotoIsKeptUprightAndNeedsNoTag() throws Exception {
        FloorPlan plan = PictureFile.read(resource("exif-rotated.jpg"), 1, null);
        assertThat(plan.height()).isEqualTo(2 * plan.width());
        assertThat(pixels(plan).getHeight()).isEqualTo(600);
        assertThat(Orientation.of(plan.imageBytes()).isAsStored()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"1,0,0", "2,2,0", "3,2,1", "4,0,1", "5,0,0", "6,1,0", "7,1,2", "8,0,2"})
    void eachTagPutsTheFirstPixelInItsCorner(int tag, int x, int y) {
        BufferedImage stored = new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB);
        stored.setRGB(0, 0, 0xffffff);
        assertThat(new Orientation(tag).upright(stored).getRGB(x, y)).isEqualTo(0xffffffff);
    }

    @Test
    void aPhotoAlreadySavedStaysUnderItsRoomsInAnSvg() throws Exception {
        byte[] photo = Files.readAllBytes(resource("exif-rotated.jpg"));
        FloorPlan saved = new FloorPlan(Base64.getEncoder().encodeToString(photo), 0, 0, 60, 30, 1);
        assertThat(pixels(saved).getWidth()).isEqualTo(600);
        Path svg = folder.resolve("plan.svg");
        SvgFile.save(new Sheet("Plan", 60, 30, List.of(new Shape.Image(saved, new Bounds(0, 0, 60, 30)))), svg);
        Matcher embedded = Pattern.compile("image/\\w+;base64,([^\"]+)").matcher(Files.readString(svg));
        assertThat(embedded.find()).isTrue();
        byte[] bytes = Base64.getDecoder().decode(embedded.group(1));
        assertThat(Orientation.of(bytes).isAsStored()).isTrue();
        assertThat(ImageIO.read(new ByteArrayInputStream(bytes)).getWidth()).isEqualTo(600);
    }

    @ParameterizedTest
    @CsvSource({
        "....ftypheic....., HEIC",
        "RIFF....WEBPVP8 ., WebP",
        "<svg xmlns=x></svg>, SVG",
        "AC1032..........., DWG"
    })
    void aFormatThatIsNotReadIsNamed(String content, String format) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.jpg"), content);
        assertThatThrownBy(() -> PictureFile.read(file, 1, null)).hasMessageContainingAll(format, "PNG");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cmyk.tif", "ycbcr.tif"})
    void aTiffIsNoLighterThanAViewerShowsIt(String name) throws Exception {
        assertThat(colours(pixels(PictureFile.read(resource(name), 1, null)))).containsExactly(0x808080);
    }

    @Test
    void eachPageOfAScannersTiffCanBeChosen() throws Exception {
        Path file = resource("two-pages.tif");
        assertThat(PictureFile.pages(file)).isEqualTo(2);
        assertThat(colours(pixels(PictureFile.read(file, 2, null)))).containsExactly(0xff0000);
        assertThatThrownBy(() -> PictureFile.read(file, 3, null)).hasMessageContaining("no page 3");
    }

    /** It has 400 by 200 pixels, at 200 by 100 to the inch. */
    @Test
    void aFaxKeepsItsTrueProportions() throws Exception {
        FloorPlan plan = PictureFile.read(resource("fax.tif"), 1, null);
        assertThat(plan.height()).isEqualTo(plan.width());
    }

    @ParameterizedTest
    @ValueSource(strings = {"scan-jpx-no-colours.pdf", "plan.jp2"})
    void jpeg2000IsNotCalledDamaged(String name) {
        assertThatThrownBy(() -> PictureFile.read(resource(name), 1, null)).hasMessageContaining("JPEG 2000");
    }

    private static Path resource(String name) throws URISyntaxException {
        return Path.of(PictureFileTest.class.getResource(name).toURI());
    }

    private static BufferedImage pixels(FloorPlan plan) {
        return FloorPlanImage.of(plan).atLeast(Double.POSITIVE_INFINITY);
    }

    private static List<Integer> colours(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(argb -> argb & 0xffffff)
                .distinct()
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "no picture", "%PDF-1.4 and no more"})
    void anythingElseIsRefused(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.png"), content);
        assertThatThrownBy(() -> PictureFile.read(file, 1, null)).isInstanceOf(BadInputException.class);
    }
}
