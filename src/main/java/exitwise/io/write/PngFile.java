package exitwise.io.write;

import exitwise.drawing.paint.Java2DPainter;
import exitwise.drawing.paint.Sheet;
import exitwise.io.AtomicFile;
import exitwise.model.BadInputException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A sheet as pixels, on white. */
public final class PngFile {
    /** Below this, the smallest labels cannot be read. */
    public static final int LEAST_WIDTH = 1600;

    public static final int USUAL_WIDTH = 2400;
    public static final int MOST_WIDTH = 20_000;

    private PngFile() {}

    public static void save(Sheet sheet, int width, Path file) throws IOException {
        BufferedImage image = render(sheet, width);
        AtomicFile.write(file, out -> encode(image, out));
    }

    /**
     * Paints the sheet so many pixels wide.
     *
     * @throws BadInputException if the width is past a limit, or the picture does not fit in memory
     */
    public static BufferedImage render(Sheet sheet, int width) {
        requireWidth(width);
        double scale = width / sheet.width();
        BufferedImage image = blank(width, Math.round(sheet.height() * scale));
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(scale, scale);
        new Java2DPainter(graphics).paint(sheet.shapes());
        graphics.dispose();
        return image;
    }

    public static void requireWidth(int width) {
        if (width < LEAST_WIDTH || width > MOST_WIDTH) {
            throw new BadInputException("A picture cannot be " + width + " pixels wide. Give a width from "
                    + LEAST_WIDTH + " to " + MOST_WIDTH + ", or export an SVG, which suits any size.");
        }
    }

    static void encode(BufferedImage image, OutputStream out) throws IOException {
        // Given a plain stream, ImageIO would go through a temporary file.
        try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", buffered);
        }
    }

    private static BufferedImage blank(int width, long height) {
        long bytes = Integer.BYTES * height * width;
        // Asking for nearly all the memory could starve another thread, whose failure nobody could explain.
        if (bytes > Runtime.getRuntime().maxMemory() / 4 * 3 || height * width > Integer.MAX_VALUE) {
            throw tooLarge(width, height, bytes);
        }
        try {
            return new BufferedImage(width, (int) height, BufferedImage.TYPE_INT_RGB);
        } catch (OutOfMemoryError e) {
            throw tooLarge(width, height, bytes);
        }
    }

    private static BadInputException tooLarge(int width, long height, long bytes) {
        return new BadInputException("A picture of " + width + " × " + height + " pixels needs " + bytes / 1_000_000
                + " MB of memory, which is more than is free. Choose a smaller size, or export an SVG.");
    }
}
