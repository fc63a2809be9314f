package exitwise.io.read.drawio;

import static java.nio.charset.StandardCharsets.UTF_8;

import exitwise.io.InputBytes;
import exitwise.io.Words;
import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.SafeXml;
import exitwise.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/**
 * The cells on each page of a draw.io file. JGraphX's own decoder is no use here: it does not unpack pages, and it
 * makes an object of any class that a file names.
 */
final class DrawioPages extends SafeXml {
    /** A shape, an edge, a layer or the root. */
    static final class Cell {
        /** What Edit Data shows. */
        final Map<String, String> data = new LinkedHashMap<>(0);

        String id = "";
        String label = "";
        String parent = "";
        String source = "";
        String target = "";
        boolean isVertex;
        boolean isEdge;
        boolean isHtml;
        boolean isText;
        boolean isHidden;
        double x;
        double y;
        double width;
        double height;
    }

    private record Page(String name, StringBuilder packed, List<Cell> cells) {}

    /** A cell takes about as much memory as this many cells of a table. */
    private static final int WEIGHT_OF_CELL = 8;

    private static final Pattern NO_LINE = Pattern.compile("(?:^|;)(?:strokeColor=none|opacity=0)(?:;|$)");

    private final ImportBudget budget;
    private final List<Page> pages = new ArrayList<>();
    private @Nullable Page page;
    private @Nullable Cell cell;
    private boolean wrapped;
    private boolean unpacking;
    private long unpackedBytes;

    DrawioPages(String xml, ImportBudget budget) {
        this.budget = budget;
        parse(xml);
    }

    List<String> names() {
        return pages.stream().map(Page::name).toList();
    }

    boolean hasCorridors(int index) {
        return cells(index).stream().anyMatch(any -> any.isEdge && !any.source.isEmpty() && !any.target.isEmpty());
    }

    /** Returns a page's cells, unpacking it if need be. */
    List<Cell> cells(int index) {
        Page wanted = pages.get(index);
        String packed = wanted.packed().toString().strip();
        wanted.packed().setLength(0);
        if (wanted.cells().isEmpty() && !packed.isEmpty()) {
            page = wanted;
            unpacking = true;
            parse(packed.startsWith("<") ? packed : unpack(wanted.name(), packed));
        }
        return wanted.cells();
    }

    @Override
    protected void open(String name, Attributes attributes) {
        if (!unpacking && (name.equals("diagram") || (name.equals("mxGraphModel") && page == null))) {
            ImportBudget.require(pages.size() + 1L, ImportBudget.MAX_COLUMNS, "pages");
            String title = attribute(attributes, "name");
            page = new Page(
                    title.isBlank() ? "Page " + (pages.size() + 1) : title, new StringBuilder(), new ArrayList<>());
            pages.add(page);
        } else if (name.equals("object") || name.equals("UserObject")) {
            openWrapper(attributes);
        } else if (name.equals("mxCell")) {
            openCell(attributes);
        } else if (name.equals("mxGeometry") && cell != null) {
            cell.x = coordinate(attributes, "x");
            cell.y = coordinate(attributes, "y");
            cell.width = coordinate(attributes, "width");
            cell.height = coordinate(attributes, "height");
        }
    }

    @Override
    protected void text(char[] characters, int start, int length) {
        if (page != null && !unpacking && page.cells().isEmpty()) {
            page.packed().append(characters, start, length);
        }
    }

    @Override
    protected void close(String name) {
        wrapped &= !name.equals("object") && !name.equals("UserObject");
    }

    private void openWrapper(Attributes attributes) {
        Cell wrapper = add(attributes, "label");
        budget.spend(attributes.getLength());
        for (int i = 0; i < attributes.getLength(); i++) {
            wrapper.data.put(attributes.getQName(i), attributes.getValue(i));
        }
        wrapper.data.remove("id");
        wrapper.data.remove("label");
        wrapped = true;
    }

    private void openCell(Attributes attributes) {
        Cell opened = wrapped && cell != null ? cell : add(attributes, "value");
        opened.parent = attribute(attributes, "parent");
        opened.source = attribute(attributes, "source");
        opened.target = attribute(attributes, "target");
        opened.isVertex = attribute(attributes, "vertex").equals("1");
        opened.isEdge = attribute(attributes, "edge").equals("1");
        String style = attribute(attributes, "style");
        opened.isHtml = style.contains("html=1");
        opened.isText = style.startsWith("text;");
        opened.isHidden = attribute(attributes, "visible").equals("0")
                || (opened.isEdge && NO_LINE.matcher(style).find());
    }

    private Cell add(Attributes attributes, String labelName) {
        budget.spend(WEIGHT_OF_CELL);
        Cell added = new Cell();
        added.id = attribute(attributes, "id");
        added.label = attribute(attributes, labelName);
        ImportBudget.requireShort(added.label);
        if (page != null) {
            page.cells().add(added);
        }
        cell = added;
        return added;
    }

    /** A packed page is XML that was URL-encoded, deflated and put in Base64. */
    private String unpack(String name, String packed) {
        Inflater inflater = new Inflater(true);
        try {
            byte[] deflated = Base64.getMimeDecoder().decode(packed);
            byte[] encoded = InputBytes.of(new InflaterInputStream(new ByteArrayInputStream(deflated), inflater));
            unpackedBytes += encoded.length;
            InputBytes.requireWithinLimit(unpackedBytes);
            String text = new String(encoded, UTF_8);
            return text.startsWith("<") ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (BadInputException pastLimit) {
            throw pastLimit;
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    "The page " + Words.quote(name) + " is damaged and cannot be unpacked. Save it again from draw.io.",
                    e);
        } finally {
            inflater.end();
        }
    }
}
