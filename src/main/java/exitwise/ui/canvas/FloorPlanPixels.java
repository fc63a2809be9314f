package exitwise.ui.canvas;

import exitwise.drawing.FloorPlanImage;
import exitwise.model.FloorPlan;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** A floor plan as JavaFX images of halving sizes. Decoding is slow, so make it off the JavaFX thread. */
final class FloorPlanPixels {
    static final FloorPlanPixels NONE = new FloorPlanPixels("", List.of());

    /** The largest texture that every graphics card takes. */
    private static final int LONGEST_SIDE = 4096;

    private static final int LEAST_WIDTH = 128;

    private final String encoded;
    private final List<Image> smallestFirst;

    private FloorPlanPixels(String encoded, List<Image> smallestFirst) {
        this.encoded = encoded;
        this.smallestFirst = smallestFirst;
    }

    static FloorPlanPixels of(FloorPlan floorPlan) {
        FloorPlanImage source = FloorPlanImage.of(floorPlan);
        List<Image> images = new ArrayList<>();
        int lastWidth = 0;
        for (int width = LEAST_WIDTH; width <= LONGEST_SIDE; width *= 2) {
            BufferedImage level = source.atLeast(width);
            boolean fits = Math.max(level.getWidth(), level.getHeight()) <= LONGEST_SIDE;
            if (level.getWidth() > lastWidth && (fits || images.isEmpty())) {
                images.add(convert(level));
                lastWidth = level.getWidth();
            }
        }
        return new FloorPlanPixels(floorPlan.image(), images);
    }

    /** Returns the smallest image that is so wide, or the largest; nothing if this is another floor plan. */
    Optional<Image> atLeast(FloorPlan floorPlan, double width) {
        if (!encoded.equals(floorPlan.image())) {
            return Optional.empty();
        }
        return smallestFirst.stream().reduce((smaller, larger) -> smaller.getWidth() >= width ? smaller : larger);
    }

    private static Image convert(BufferedImage source) {
        int width = source.getWidth();
        WritableImage image = new WritableImage(width, source.getHeight());
        int[] row = new int[width];
        for (int y = 0; y < source.getHeight(); y++) {
            source.getRGB(0, y, width, 1, row, 0, width);
            image.getPixelWriter().setPixels(0, y, width, 1, PixelFormat.getIntArgbInstance(), row, 0, width);
        }
        return image;
    }
}
