package exitwise.io.picture;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.drawing.paint.FloorPlanImage;
import exitwise.model.FloorPlan;
import exitwise.model.Point;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureAlignmentTest {
    private static final Point RED = new Point(12, 23);
    private static final Point BLUE = new Point(28, 23);

    @ParameterizedTest
    @CsvSource({"132, 50", "130, 62", "100, 20", "90, 50"})
    void bothPointsLandOnTheirTargets(double x, double y) throws IOException {
        FloorPlan lined = new PictureAlignment(RED, BLUE, new Point(100, 50), new Point(x, y)).moved(picture());
        assertThat(colourAt(lined, new Point(100, 50))).isEqualTo(Color.RED);
        assertThat(colourAt(lined, new Point(x, y))).isEqualTo(Color.BLUE);
    }

    @Test
    void theSlipOfAClickDoesNotResampleThePicture() throws IOException {
        FloorPlan lined = new PictureAlignment(RED, BLUE, new Point(0, 0), new Point(32, 0.1)).moved(picture());
        assertThat(lined.image()).isEqualTo(picture().image());
    }

    private static FloorPlan picture() throws IOException {
        BufferedImage image = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.RED);
        graphics.fillRect(17, 27, 6, 6);
        graphics.setColor(Color.BLUE);
        graphics.fillRect(177, 27, 6, 6);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return new FloorPlan(Base64.getEncoder().encodeToString(png.toByteArray()), 10, 20, 20, 10, 1);
    }

    private static Color colourAt(FloorPlan plan, Point point) {
        BufferedImage image = FloorPlanImage.of(plan).atLeast(Double.POSITIVE_INFINITY);
        return new Color(image.getRGB((int) ((point.x() - plan.x()) / plan.width() * image.getWidth()), (int)
                ((point.y() - plan.y()) / plan.height() * image.getHeight())));
    }
}
