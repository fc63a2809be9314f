package exitwise.io.read.xlsx;

import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.SafeXml;
import exitwise.model.BadInputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;

/** The parts of a workbook. Each is parsed as it is unpacked, so that only its cells take memory. */
final class WorkbookArchive implements AutoCloseable {
    /** Each cell takes some 50 bytes of XML, so the limit on cells is reached first by any true workbook. */
    private static final long MOST_UNPACKED = 500_000_000;

    private static final long LONGEST_RUN = 10_000_000;
    private static final int MOST_PARTS = 10_000;

    /** A part that another refers to. Strict and Transitional workbooks differ only before the type's last word. */
    record Relation(String type, String part) {}

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private long unpacked;

    WorkbookArchive(byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
            parts.put(normal(part.getName()), part);
        }
        ImportBudget.require(parts.size(), MOST_PARTS, "parts");
    }

    /** Returns the name of the part that lists the sheets, or says what else the archive is. */
    String mainPart() throws IOException {
        String main = relations("").values().stream()
                .filter(relation -> relation.type().equals("officeDocument"))
                .map(Relation::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        String what;
        if (main.endsWith(".bin")) {
            what = "a binary .xlsb workbook. Save it as .xlsx or .csv.";
        } else if (main.startsWith("word/") || main.startsWith("ppt/")) {
            what = "a Word or PowerPoint file. Copy its table into a spreadsheet, and save that as .xlsx or .csv.";
        } else if (parts.containsKey("visio/document.xml")) {
            what = "a Visio drawing. Open it in draw.io, and save it as .drawio.";
        } else if (parts.containsKey(main)) {
            return main;
        } else if (parts.containsKey("content.xml")) {
            what = "an OpenDocument file. Save it as .xlsx or .csv.";
        } else if (parts.containsKey("index/document.iwa")) {
            what = "a Numbers file. Export it as Excel or CSV.";
        } else {
            what = "a zip archive, but not an .xlsx workbook. Unpack it, and choose a file from it.";
        }
        throw new BadInputException("This is " + what);
    }

    /** Returns the parts that a part refers to, by their ids. An empty name stands for the archive. */
    Map<String, Relation> relations(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Relation> relations = new HashMap<>();
        if (parts.containsKey(list)) {
            scan(list, (name, attributes) -> {
                String type = Objects.toString(attributes.getValue("Type"), "");
                String target = Objects.toString(attributes.getValue("Target"), "");
                ImportBudget.require(relations.size(), MOST_PARTS, "parts");
                relations.put(
                        Objects.toString(attributes.getValue("Id"), ""),
                        new Relation(
                                type.substring(type.lastIndexOf('/') + 1),
                                normal(target.startsWith("/") ? target : folder + target)));
            });
        }
        return relations;
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** Tells the listener of each start tag in a part. */
    void scan(String part, BiConsumer<String, Attributes> listener) throws IOException {
        parse(part, new SafeXml() {
            @Override
            protected void open(String name, Attributes attributes) {
                listener.accept(name, attributes);
            }
        });
    }

    void parse(String part, SafeXml parser) throws IOException {
        ZipArchiveEntry entry = parts.get(part);
        if (entry == null) {
            throw new IOException("No part " + part);
        }
        try (InputStream in = new Metered(zip.getInputStream(entry), parser)) {
            parser.parse(in);
        } catch (BadInputException e) {
            // A line and column inside the archive would tell the user nothing.
            if (e.getCause() instanceof SAXException) {
                throw new IOException(e);
            }
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String normal(String name) {
        return name.replace('\\', '/')
                .replaceFirst("^/", "")
                .replaceFirst("[^/]+/\\.\\./", "")
                .replace("./", "")
                .toLowerCase(Locale.ROOT);
    }

    /** Limits all that is unpacked, and what the parser may have to hold between two tags. */
    private final class Metered extends FilterInputStream {
        private final SafeXml parser;
        private long tags;
        private long run;

        Metered(InputStream in, SafeXml parser) {
            super(in);
            this.parser = parser;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            run = (parser.tags() == tags ? run : 0) + count;
            tags = parser.tags();
            unpacked += count;
            ImportBudget.require(run, LONGEST_RUN, "bytes in one cell or tag");
            ImportBudget.require(unpacked / 1_000_000, MOST_UNPACKED / 1_000_000, "MB for a workbook's unpacked size");
            return count;
        }
    }
}
