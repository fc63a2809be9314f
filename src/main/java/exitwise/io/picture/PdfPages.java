package exitwise.io.picture;

import exitwise.model.BadInputException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.OperatorName;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.filter.MissingImageReaderException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;

/** Renders a page of a PDF whole, or says why not. */
final class PdfPages {
    private static final String REMEDY = "Save the page as a PNG in a PDF viewer, and add that.";

    private PdfPages() {}

    static boolean isPdf(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1).contains("%PDF-");
    }

    static int count(byte[] bytes) {
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            return pdf.getNumberOfPages();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Returns a page, counted from 1. */
    static BufferedImage render(byte[] bytes, int page, int longestSide) {
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            if (page > pdf.getNumberOfPages()) {
                throw new BadInputException("The PDF has no page " + page + ". Choose another file.");
            }
            PDRectangle box = pdf.getPage(page - 1).getCropBox();
            PDFRenderer renderer = new PDFRenderer(pdf) {
                @Override
                protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
                    return new StrictDrawer(parameters);
                }
            };
            renderer.setSubsamplingAllowed(true);
            BufferedImage pixels =
                    renderer.renderImage(page - 1, longestSide / Math.max(box.getWidth(), box.getHeight()));
            if (isBlank(pixels)) {
                throw new BadInputException(
                        "Page " + page + " of the PDF comes out blank. If a viewer shows more: " + REMEDY);
            }
            return pixels;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static boolean isBlank(BufferedImage pixels) {
        int[] row = new int[pixels.getWidth()];
        for (int y = 0; y < pixels.getHeight(); y++) {
            if (Arrays.stream(pixels.getRGB(0, y, row.length, 1, row, 0, row.length))
                    .anyMatch(argb -> argb != -1)) {
                return false;
            }
        }
        return true;
    }

    private static BadInputException unreadable(IOException cause) {
        return new BadInputException(
                cause instanceof InvalidPasswordException
                        ? "The PDF needs a password. Save a copy without one, or a picture of the page."
                        : "The PDF is damaged. Save it again, or save a picture of the page.",
                cause);
    }

    /** PDFBox only logs a picture that it cannot decode, and leaves its place white. */
    private static final class StrictDrawer extends PageDrawer {
        StrictDrawer(PageDrawerParameters parameters) throws IOException {
            super(parameters);
        }

        @Override
        public void drawImage(PDImage image) {
            try {
                super.drawImage(image);
            } catch (IOException e) {
                throw undecoded(e, "jpx".equals(image.getSuffix()));
            }
        }

        @Override
        protected void operatorException(Operator operator, List<COSBase> operands, IOException e) throws IOException {
            if (e instanceof MissingImageReaderException || operator.getName().equals(OperatorName.DRAW_OBJECT)) {
                throw undecoded(e, e instanceof MissingImageReaderException);
            }
            super.operatorException(operator, operands, e);
        }

        private static BadInputException undecoded(IOException cause, boolean isJpeg2000) {
            // No JPEG 2000 decoder for Java has a licence that lets it be bundled freely.
            String fault = isJpeg2000
                    ? "The page holds a scan in JPEG 2000, which Exitwise cannot read. "
                    : "The page holds a damaged picture. ";
            return new BadInputException(fault + REMEDY, cause);
        }
    }
}
