package exitwise.io.picture;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import exitwise.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Scanners put all their sheets in one TIFF, as a chain of directories that starts in its header. */
final class TiffPages {
    private static final int FIRST_LINK = 4;
    private static final int HEADER = 8;
    private static final int ENTRY = 12;
    private static final int MOST_PAGES = 10_000;

    private TiffPages() {}

    static boolean isTiff(byte[] bytes) {
        return bytes.length >= HEADER
                && Set.of("II*\0", "MM\0*").contains(new String(bytes, 0, FIRST_LINK, StandardCharsets.ISO_8859_1));
    }

    static int count(byte[] bytes) {
        return Math.max(1, directories(bytes).size());
    }

    /** Returns a TIFF whose first page is this one, counted from 1. */
    static byte[] startingAt(byte[] bytes, int page) {
        if (page == 1) {
            return bytes;
        }
        List<Integer> directories = directories(bytes);
        if (page > directories.size()) {
            throw new BadInputException("The TIFF has no page " + page + ". Choose another file.");
        }
        return buffer(bytes.clone())
                .putInt(FIRST_LINK, directories.get(page - 1))
                .array();
    }

    /** Returns a stored pixel's height over its width, which is about 2 in a fax. */
    static double pixelAspect(byte[] bytes) {
        try {
            ExifIFD0Directory first = ImageMetadataReader.readMetadata(new ByteArrayInputStream(bytes))
                    .getFirstDirectoryOfType(ExifIFD0Directory.class);
            Double across = first == null ? null : first.getDoubleObject(ExifIFD0Directory.TAG_X_RESOLUTION);
            Double down = first == null ? null : first.getDoubleObject(ExifIFD0Directory.TAG_Y_RESOLUTION);
            double aspect = across == null || down == null ? 1 : across / down;
            return aspect >= 0.1 && aspect <= 10 ? aspect : 1;
        } catch (ImageProcessingException | IOException unreadable) {
            return 1;
        }
    }

    /** A chain that leaves the file, or comes back on itself, ends there. */
    private static List<Integer> directories(byte[] bytes) {
        ByteBuffer file = buffer(bytes);
        Set<Integer> found = new LinkedHashSet<>();
        int at = file.getInt(FIRST_LINK);
        while (at >= HEADER && at <= bytes.length - Short.BYTES && found.size() < MOST_PAGES && found.add(at)) {
            int link = at + Short.BYTES + ENTRY * Short.toUnsignedInt(file.getShort(at));
            at = link <= bytes.length - Integer.BYTES ? file.getInt(link) : 0;
        }
        return List.copyOf(found);
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }
}
