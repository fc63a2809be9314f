package exitwise.io.read.ifc.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import exitwise.io.Words;
import exitwise.model.BadInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Finds the STEP text in a plain or zipped file, and streams it to the scanner. */
public final class StepSource {
    private static final int HEAD = 4_096;
    private static final int MOST_UTF_16_BYTES = 200_000_000;

    private StepSource() {}

    /** Tells whether a file is meant as IFC: by its content, or by its name where the content is no other format's. */
    public static boolean holdsIfc(Path file) {
        // A pipe can be read only once, so it is left to the reader that takes it whole.
        if (!Files.isRegularFile(file)) {
            return false;
        }
        boolean named = String.valueOf(file.getFileName()).matches("(?is).*\\.ifc(zip|xml)?");
        try {
            String head = head(file);
            if (!isZip(head)) {
                return head.replace("\0", "").matches("(?is)\\W*(/\\*.*\\*/\\s*)?ISO-10303-21\\s*;.*")
                        || (named && !head.stripLeading().startsWith("{"));
            }
            if (named) {
                return true;
            }
            try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
                return !models(zip).isEmpty();
            }
        } catch (IOException unreadable) {
            return false;
        }
    }

    /**
     * Reads the file.
     *
     * @param wanted tells the types whose attributes are kept
     * @throws BadInputException whose message leaves the file's name to the caller
     */
    public static StepFile read(Path file, Predicate<String> wanted, ReadProgress progress, Consumer<String> notes) {
        try {
            if (!isZip(head(file))) {
                try (InputStream in = Files.newInputStream(file)) {
                    return scan(in, Files.size(file), wanted, progress);
                }
            }
            try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
                ZipEntry model = largestModel(zip, notes);
                try (InputStream in = zip.getInputStream(model)) {
                    return scan(in, model.getSize(), wanted, progress);
                }
            }
        } catch (ZipException | EOFException e) {
            throw new BadInputException("The archive is cut off or damaged. Copy or export it again.", e);
        } catch (IOException e) {
            ReadProgress.stopIfCancelled();
            throw new BadInputException("The file cannot be read (" + e.getMessage() + "). Check its drive.", e);
        }
    }

    private static StepFile scan(InputStream raw, long size, Predicate<String> wanted, ReadProgress progress)
            throws IOException {
        StepScanner.requireWithinLimit(size);
        InputStream in = new BufferedInputStream(raw);
        in.mark(2);
        int mark = (in.read() << 8) | in.read();
        in.reset();
        if (mark != 0xFFFE && mark != 0xFEFF) {
            return new StepScanner(in, size, wanted, progress).scan();
        }
        byte[] wide = in.readNBytes(MOST_UTF_16_BYTES);
        if (in.read() >= 0) {
            throw new BadInputException("The file is in UTF-16, which is read only up to "
                    + MOST_UTF_16_BYTES / 1_000_000 + " MB. Save it as UTF-8.");
        }
        byte[] narrow = new String(wide, UTF_16).getBytes(UTF_8);
        return new StepScanner(new ByteArrayInputStream(narrow), narrow.length, wanted, progress).scan();
    }

    private static ZipEntry largestModel(ZipFile zip, Consumer<String> notes) {
        List<? extends ZipEntry> models = models(zip);
        if (models.isEmpty()) {
            throw new BadInputException("The archive holds no .ifc file. Export the model as IFC, and not as ifcXML.");
        }
        if (models.size() > 1) {
            notes.accept("The archive holds " + models.size() + " models. Only the largest, "
                    + Words.quote(models.get(0).getName()) + ", was read. Unpack it to open another.");
        }
        return models.get(0);
    }

    private static List<? extends ZipEntry> models(ZipFile zip) {
        return zip.stream()
                .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith(".ifc"))
                .filter(entry -> !entry.getName().startsWith("__MACOSX"))
                .sorted((one, other) -> Long.compare(other.getSize(), one.getSize()))
                .toList();
    }

    private static boolean isZip(String head) {
        return head.startsWith("PK\3\4") || head.startsWith("PK\5\6");
    }

    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD), ISO_8859_1);
        }
    }
}
