package exitwise.io.read.xlsx;

import exitwise.io.InputBytes;
import exitwise.io.TextDecoder;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.SafeXml;
import exitwise.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.xml.sax.Attributes;

/**
 * Checks a workbook before the library opens it: its true unpacked size, its XML, and its count of cells. It opens the
 * archive in the library's own way, so that both see the same entries.
 */
final class ZipGuard extends SafeXml {
    private static final int MOST_PARTS = 10_000;
    /** "XFD", the last column, has three letters. */
    private static final int MOST_COLUMN_LETTERS = 3;

    private final ImportBudget budget = new ImportBudget();

    private ZipGuard() {}

    static void check(byte[] archive) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            ImportBudget.require(parts.size(), MOST_PARTS, "parts");
            requireWorkbook(parts.stream().map(ZipArchiveEntry::getName).toList());
            ZipGuard guard = new ZipGuard();
            long unpacked = 0;
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    byte[] bytes = InputBytes.of(in);
                    unpacked += bytes.length;
                    InputBytes.requireWithinLimit(unpacked);
                    String name = part.getName().toLowerCase(Locale.ROOT);
                    if (bytes.length > 0 && (name.endsWith(".xml") || name.endsWith(".rels"))) {
                        guard.parse(TextDecoder.decode(bytes, warning -> {}));
                    }
                }
            }
        }
    }

    private static void requireWorkbook(List<String> names) {
        if (names.stream().noneMatch(name -> name.toLowerCase(Locale.ROOT).matches("/?xl/[^/]*\\.xml"))) {
            throw new BadInputException(
                    names.contains("content.xml")
                            ? "This is an OpenDocument file. Save it as .xlsx or .csv."
                            : "This is a zip archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx or .csv.");
        }
    }

    @Override
    protected void open(String name, Attributes attributes) {
        if (name.equals("c") || name.equals("si") || name.equals("row")) {
            budget.spend(1);
        }
        // The library pads a row out to the column that a cell names.
        if (name.equals("c")
                && attribute(attributes, "r")
                                .chars()
                                .filter(Character::isLetter)
                                .count()
                        > MOST_COLUMN_LETTERS) {
            throw new BadInputException("A cell lies beyond a sheet's last column. Save the workbook again.");
        }
    }
}
