package exitwise.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.drawing.paint.Bounds;
import exitwise.model.BadInputException;
import exitwise.model.FloorPlan;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloorPlanFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aPictureIsKeptAsItIsAndCoversTheDrawing(String format) throws IOException {
        Path file = folder.resolve("plan." + format);
        ImageIO.write(new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB), format, file.toFile());
        FloorPlan plan = FloorPlanFile.read(file, 1, new Bounds(0, 0, 10, 10));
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
        assertThat(FloorPlanFile.pages(file)).isEqualTo(2);
        BufferedImage page = ImageIO.read(
                new ByteArrayInputStream(FloorPlanFile.read(file, 2, null).imageBytes()));
        assertThat(page.getWidth()).isEqualTo(4 * page.getHeight());
        assertThat(page.getRGB(10, 10)).isEqualTo(0xff000000);
        assertThat(page.getRGB(page.getWidth() - 10, 10)).isEqualTo(0xffffffff);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "no picture", "%PDF-1.4 and no more"})
    void anythingElseIsRefused(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.png"), content);
        assertThatThrownBy(() -> FloorPlanFile.read(file, 1, null)).isInstanceOf(BadInputException.class);
    }
}
