package exitwise.ui;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;

/** Pictures of the running window. */
final class Screenshots {
    private Screenshots() {}

    /** Returns the stage with every other open window drawn over it. Call it on the JavaFX thread. */
    static BufferedImage take(Stage stage) {
        BufferedImage whole = pixels(stage);
        java.awt.Graphics2D graphics = whole.createGraphics();
        for (Window other : Window.getWindows()) {
            if (!other.equals(stage)) {
                graphics.drawImage(
                        pixels(other), (int) (other.getX() - stage.getX()), (int) (other.getY() - stage.getY()), null);
            }
        }
        graphics.dispose();
        return whole;
    }

    static void write(BufferedImage image, Path file) {
        try {
            Files.createDirectories(file.getParent());
            ImageIO.write(image, "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BufferedImage pixels(Window window) {
        WritableImage image = window.getScene().snapshot(null);
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] argb = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        copy.setRGB(0, 0, width, height, argb, 0, width);
        return copy;
    }
}
