package exitwise.ui.editing;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.FloorPlanImage;
import exitwise.io.InputBytes;
import exitwise.model.BadInputException;
import exitwise.model.FloorPlan;
import exitwise.ui.state.FilePicker;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.jspecify.annotations.Nullable;

/** Reads a PNG, a JPEG or a page of a PDF as a floor plan. Slow, so use it off the JavaFX thread. */
final class FloorPlanFile {
    static final FilePicker.Filter FILTER = FilePicker.Filter.of("Pictures and PDF files", "png", "jpg", "jpeg", "pdf");

    /** Enough to read the names of rooms, and little enough to keep in every saved file and backup. */
    private static final int LONGEST_SIDE = 3200;

    private static final int MOST_BYTES_KEPT = 6_000_000;
    private static final double FIRST_WIDTH = 60;
    private static final double FIRST_OPACITY = 0.6;

    private FloorPlanFile() {}

    /** Returns the number of pages, which is 1 for a picture. */
    static int pages(Path file) {
        byte[] bytes = InputBytes.of(file);
        if (!isPdf(bytes)) {
            return 1;
        }
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            return pdf.getNumberOfPages();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Returns a page, counted from 1, placed over an area of the drawing, or at a building's usual size. */
    static FloorPlan read(Path file, int page, @Nullable Bounds area) throws IOException {
        byte[] bytes = InputBytes.of(file);
        boolean pdf = isPdf(bytes);
        BufferedImage pixels = pdf ? render(bytes, page) : decode(bytes, Double.POSITIVE_INFINITY);
        boolean jpeg = !pdf && bytes[0] == (byte) 0xff;
        boolean png = !pdf && bytes[0] == (byte) 0x89;
        if (!(png || jpeg) || bytes.length > MOST_BYTES_KEPT) {
            double share = (double) LONGEST_SIDE / Math.max(pixels.getWidth(), pixels.getHeight());
            BufferedImage kept = pdf ? pixels : decode(bytes, pixels.getWidth() * share * 0.75);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ImageIO.write(kept, jpeg ? "jpeg" : "png", out);
            bytes = out.toByteArray();
        }
        double aspect = (double) pixels.getHeight() / pixels.getWidth();
        Bounds over = area == null ? new Bounds(0, 0, FIRST_WIDTH, FIRST_WIDTH * aspect) : area;
        double width = Math.max(over.width(), over.height() / aspect);
        return new FloorPlan(
                Base64.getEncoder().encodeToString(bytes),
                over.centre().x() - width / 2,
                over.centre().y() - width * aspect / 2,
                width,
                width * aspect,
                FIRST_OPACITY);
    }

    private static BufferedImage decode(byte[] bytes, double leastWidth) {
        try {
            return FloorPlanImage.of(new FloorPlan(Base64.getEncoder().encodeToString(bytes), 0, 0, 1, 1, 1))
                    .atLeast(leastWidth);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "The file is damaged, or is no PNG, JPEG or PDF. Choose another, or save it again as a PNG.", e);
        }
    }

    private static BufferedImage render(byte[] bytes, int page) {
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            if (page > pdf.getNumberOfPages()) {
                throw new BadInputException("The PDF has no page " + page + ". Choose another file.");
            }
            PDRectangle box = pdf.getPage(page - 1).getCropBox();
            PDFRenderer renderer = new PDFRenderer(pdf);
            renderer.setSubsamplingAllowed(true);
            return renderer.renderImage(page - 1, LONGEST_SIDE / Math.max(box.getWidth(), box.getHeight()));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static boolean isPdf(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1).contains("%PDF-");
    }

    private static BadInputException unreadable(IOException cause) {
        return new BadInputException(
                cause instanceof InvalidPasswordException
                        ? "The PDF needs a password. Save a copy without one, or a picture of the page."
                        : "The PDF is damaged. Save it again, or save a picture of the page.",
                cause);
    }
}
