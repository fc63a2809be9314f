package exitwise.ui.canvas;

import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.FloorPlanImage;
import exitwise.model.FloorPlan;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** A floor plan as JavaFX images of halving sizes. Decoding is slow, so make it off the JavaFX thread. */
final class FloorPlanPixels {
    /** The largest texture that every graphics card takes. */
    private static final int LONGEST_SIDE = 4096;

    private static final int LEAST_WIDTH = 128;

    private final String encoded;
    private final List<Image> smallestFirst;

    private FloorPlanPixels(String encoded, List<Image> smallestFirst) {
        this.encoded = encoded;
        this.smallestFirst = smallestFirst;
    }

    /** On a dark ground, black on white is turned into white on black, so that the plan shows over it. */
    static FloorPlanPixels of(FloorPlan floorPlan, boolean onDark) {
        FloorPlanImage source = FloorPlanImage.of(floorPlan);
        boolean inverted = onDark && isLight(source.atLeast(1));
        List<Image> images = new ArrayList<>();
        int lastWidth = 0;
        for (int width = LEAST_WIDTH; width <= LONGEST_SIDE; width *= 2) {
            BufferedImage level = source.atLeast(width);
            boolean fits = Math.max(level.getWidth(), level.getHeight()) <= LONGEST_SIDE;
            if (level.getWidth() > lastWidth && (fits || images.isEmpty())) {
                images.add(convert(level, inverted));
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

    /** Judges by the smallest copy, whose pixels are averages. A clear background counts as paper. */
    private static boolean isLight(BufferedImage smallest) {
        int argb = smallest.getRGB(0, smallest.getHeight() / 2);
        return (argb >>> 24) < 128 || Colour.of(argb & 0xffffff).lightness() > 50;
    }

    /** Swaps light and dark, and keeps the hue. */
    private static int invert(int argb) {
        int red = (argb >> 16) & 0xff;
        int green = (argb >> 8) & 0xff;
        int blue = argb & 0xff;
        int shift = 255 - Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue));
        return argb + shift * 0x010101;
    }

    private static Image convert(BufferedImage source, boolean inverted) {
        int width = source.getWidth();
        WritableImage image = new WritableImage(width, source.getHeight());
        int[] row = new int[width];
        for (int y = 0; y < source.getHeight(); y++) {
            source.getRGB(0, y, width, 1, row, 0, width);
            if (inverted) {
                Arrays.setAll(row, x -> invert(row[x]));
            }
            image.getPixelWriter().setPixels(0, y, width, 1, PixelFormat.getIntArgbInstance(), row, 0, width);
        }
        return image;
    }
}
