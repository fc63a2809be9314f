package exitwise.drawing.paint;

import exitwise.model.BadInputException;
import exitwise.model.FloorPlan;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A floor plan's pixels, with halved copies so that thin walls stay smooth when it is drawn small. */
public final class FloorPlanImage {
    /** A larger picture is read with rows and columns skipped, so that a small file cannot fill the memory. */
    private static final double MOST_PIXELS = 40e6;

    private static volatile SoftReference<FloorPlanImage> latest = new SoftReference<>(null);

    private final String encoded;
    private final List<BufferedImage> halvings = new ArrayList<>();

    private FloorPlanImage(FloorPlan floorPlan) {
        encoded = floorPlan.image();
        halvings.add(decode(floorPlan));
    }

    /**
     * Decodes the picture, unless it is the one last asked for.
     *
     * @throws BadInputException if it is damaged
     */
    public static FloorPlanImage of(FloorPlan floorPlan) {
        FloorPlanImage image = latest.get();
        if (image == null || !image.encoded.equals(floorPlan.image())) {
            image = new FloorPlanImage(floorPlan);
            latest = new SoftReference<>(image);
        }
        return image;
    }

    /** Returns the smallest copy that is at least so many pixels wide, or the largest there is. */
    public synchronized BufferedImage atLeast(double width) {
        int level = 0;
        while (halvings.get(level).getWidth() >= Math.max(2, 2 * width)) {
            if (level + 1 == halvings.size()) {
                BufferedImage last = halvings.get(level);
                halvings.add(copy(last, last.getWidth() / 2, Math.max(1, last.getHeight() / 2)));
            }
            level++;
        }
        return halvings.get(level);
    }

    private static BufferedImage decode(FloorPlan floorPlan) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(floorPlan.imageBytes()))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException("Unknown format");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                int step = (int) Math.ceil(Math.sqrt((double) reader.getWidth(0) * reader.getHeight(0) / MOST_PIXELS));
                ImageReadParam options = reader.getDefaultReadParam();
                options.setSourceSubsampling(step, step, 0, 0);
                BufferedImage read = reader.read(0, options);
                return copy(read, read.getWidth(), read.getHeight());
            } finally {
                reader.dispose();
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    "The floor plan is damaged, or is not a PNG or JPEG picture. Remove it, or choose it again.", e);
        }
    }

    /** Copies into the pixel layout that Java2D scales fastest. */
    private static BufferedImage copy(BufferedImage source, int width, int height) {
        int type = source.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB_PRE : BufferedImage.TYPE_INT_RGB;
        BufferedImage copy = new BufferedImage(width, height, type);
        Graphics2D graphics = copy.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(source, 0, 0, width, height, null);
        graphics.dispose();
        return copy;
    }
}
