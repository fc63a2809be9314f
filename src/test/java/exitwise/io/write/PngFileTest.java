package exitwise.io.write;

import static exitwise.drawing.Examples.WING_SINKS;
import static exitwise.drawing.Examples.only;
import static exitwise.drawing.Examples.wing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.drawing.Examples;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Sheet;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Floor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PngFileTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1600, 2400})
    void thePictureHasEachRoomInItsColourOnWhite(int width) throws IOException {
        Sheet sheet = Examples.poster(Examples.plan(wing(), WING_SINKS));
        BufferedImage image = saved(sheet, width);
        double scale = width / sheet.width();
        assertThat(image.getWidth()).isEqualTo(width);
        assertThat(image.getHeight()).isEqualTo(Math.round(sheet.height() * scale));
        assertThat(image.getRGB(0, 0)).isEqualTo(0xffffffff);
        assertThat(only(Shape.Disc.class, sheet.shapes()))
                .filteredOn(disc -> disc.radius() > 12)
                .hasSize(3)
                .allSatisfy(room -> assertThat(image.getRGB(
                                        (int) ((room.x() - 0.75 * room.radius()) * scale), (int) (room.y() * scale))
                                & 0xffffff)
                        .isEqualTo(room.fill().rgb()));
    }

    @Test
    void theFloorPlanLiesBeneathAtItsOpacity() throws IOException {
        Building building = wing().withFloor(Floor.ONLY.withFloorPlan(
                Examples.floorPlan(0x0000ff, "png").withOpacity(0.4)));
        Sheet sheet = Examples.poster(Examples.plan(building, WING_SINKS));
        Bounds floor = only(Shape.Image.class, sheet.shapes()).get(0).bounds();
        assertThat(saved(sheet, 2200).getRGB((int) (2 * floor.right()) - 9, (int) (2 * floor.bottom()) - 9))
                .isEqualTo(0xff9999ff);
    }

    @Test
    void aPictureTooLargeForMemoryIsRefusedAndTheOldFileStays() throws IOException {
        Path file = Files.writeString(folder.resolve("old.png"), "old");
        assertThatThrownBy(() -> PngFile.save(new Sheet("", 1, 9, List.of()), PngFile.MOST_WIDTH, file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("20000 × 180000 pixels", "memory", "smaller size");
        assertThat(file).hasContent("old");
    }

    @Test
    void aMissingFolderIsNamed() {
        assertThatThrownBy(() -> PngFile.save(new Sheet("", 10, 1, List.of()), 1600, folder.resolve("gone/a.png")))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("a.png", "folder does not exist");
    }

    private BufferedImage saved(Sheet sheet, int width) throws IOException {
        Path file = folder.resolve("plan.png");
        PngFile.save(sheet, width, file);
        return ImageIO.read(file.toFile());
    }
}
