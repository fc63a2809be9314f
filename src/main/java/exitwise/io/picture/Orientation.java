package exitwise.io.picture;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** How a camera was held, which it records in an Exif tag and leaves to the viewer. Tags are 1 to 8. */
public record Orientation(int tag) {
    public static Orientation of(byte[] file) {
        try {
            ExifIFD0Directory exif = ImageMetadataReader.readMetadata(new ByteArrayInputStream(file))
                    .getFirstDirectoryOfType(ExifIFD0Directory.class);
            Integer tag = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
            return new Orientation(tag == null || tag < 1 || tag > 8 ? 1 : tag);
        } catch (ImageProcessingException | IOException unreadable) {
            // Viewers too show such a picture as it is stored.
            return new Orientation(1);
        }
    }

    public boolean isAsStored() {
        return tag == 1;
    }

    boolean isSideways() {
        return tag >= 5;
    }

    BufferedImage upright(BufferedImage stored) {
        if (isAsStored()) {
            return stored;
        }
        int width = stored.getWidth();
        int height = stored.getHeight();
        AffineTransform turn = switch (tag) {
            case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
            case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
            case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
            case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
            case 6 -> new AffineTransform(0, 1, -1, 0, height, 0);
            case 7 -> new AffineTransform(0, -1, -1, 0, height, width);
            default -> new AffineTransform(0, -1, 1, 0, 0, width);
        };
        boolean sideways = isSideways();
        BufferedImage turned =
                new BufferedImage(sideways ? height : width, sideways ? width : height, stored.getType());
        Graphics2D graphics = turned.createGraphics();
        graphics.drawImage(stored, turn, null);
        graphics.dispose();
        return turned;
    }
}
