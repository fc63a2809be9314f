package exitwise.io.read;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import exitwise.io.read.source.ImportBudget;
import exitwise.io.read.source.ImportOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Every file here, the one that an entity points at included, is made in the temporary folder. */
class GuardsTest extends ImportCase {
    private static final byte[] MEGABYTE = " ".repeat(1_000_000).getBytes(UTF_8);

    @Test
    void aDoctypeIsRefusedWhereverXmlIsRead() throws IOException {
        String doctype = "<!DOCTYPE %s [<!ENTITY x SYSTEM \""
                + file("other.txt", "not for import").toUri() + "\">]>";
        String graphMl = doctype.replace("%s", "graphml") + GraphImportTest.YED.replace("Office", "&x;");
        String model = doctype.replace("%s", "mxGraphModel") + "<mxGraphModel>&x;</mxGraphModel>";
        String strings = doctype.replace("%s", "sst") + "<sst><si><t>&x;</t></si></sst>";
        for (Path file : new Path[] {
            file("a.graphml", graphMl),
            file("wide.graphml", graphMl.getBytes(UTF_16)),
            file("a.drawio", model),
            file("packed.drawio", "<mxfile><diagram>" + packed(model) + "</diagram></mxfile>"),
            workbook(strings.getBytes(UTF_8), 1)
        }) {
            assertThat(refusal(file, ImportOptions.NONE)).contains("DOCTYPE").doesNotContain("not for import");
        }
    }

    @Test
    void aClassThatADiagramNamesIsNotMade() {
        String model = DrawioImportTest.MODEL.replace("</root>", "<" + Tripwire.class.getName() + "/></root>");
        assertThat(lengths(open("a.drawio", model))).hasSize(3);
        assertThat(Tripwire.TRIPPED).isFalse();
    }

    @Test
    void deepNestingIsRefused() throws IOException {
        int deep = 20_000;
        String nested = "<a>".repeat(deep) + "</a>".repeat(deep);
        String circle =
                "<mxGraphModel><object id=\"a\" max=\"1\"><mxCell vertex=\"1\" parent=\"a\"/></object></mxGraphModel>";
        for (Path file : new Path[] {
            file("a.graphml", "<graphml>" + nested + "</graphml>"),
            file("a.drawio", "<mxfile><diagram>" + packed(nested) + "</diagram></mxfile>"),
            file("circle.drawio", circle),
            file("a.gv", "graph " + "{".repeat(deep) + "}".repeat(deep)),
            file("a.gml", "graph [" + "a [".repeat(deep)),
            workbook(nested.getBytes(UTF_8), 1)
        }) {
            assertThat(refusal(file, ImportOptions.NONE)).contains("limit of 64 levels");
        }
    }

    @Test
    void theSizeLimitHoldsForUnpackedContent() throws IOException {
        assertThat(refusal("a.drawio", "<mxfile><diagram>" + deflated(MEGABYTE, 101) + "</diagram></mxfile>"))
                .contains("limit of 100 MB");
        assertThat(refusal(workbook(MEGABYTE, 11), ImportOptions.NONE))
                .contains("limit of 10,000,000 bytes in one cell or tag");
        assertThat(refusal(workbook(("<c/>" + " ".repeat(1_000_000)).getBytes(UTF_8), 502), ImportOptions.NONE))
                .contains("limit of 500 MB");
    }

    @Test
    void smallFilesThatWouldSwellAreRefused() throws IOException {
        String many = IntStream.range(0, 1_100).mapToObj(n -> "n" + n).collect(Collectors.joining(" "));
        assertThat(refusal("a.gv", "graph { {" + many + "} -- {" + many + "} }"))
                .contains("limit of 1,000,000 edges");
        assertThat(refusal("a.csv", "from,to\n" + ",".repeat(ImportBudget.MAX_CELLS)))
                .contains("limit of 6,000,000 cells");
        assertThat(refusal(workbook("<c r=\"ZZZZZZ1\"/>".getBytes(UTF_8), 1), ImportOptions.NONE))
                .contains("beyond a sheet's last column");
    }

    @Test
    void anEndlessCellIsRefused() {
        assertThat(refusal("a.csv", "from,to\na," + "b".repeat(100_001))).contains("limit of 100,000 characters");
    }

    @Test
    void tooManyVerticesAreRefused() {
        String rows = IntStream.rangeClosed(0, 100_000)
                .mapToObj(n -> "a" + n + ",b" + n)
                .collect(Collectors.joining("\n"));
        assertThat(refusal("a.csv", "from,to\n" + rows)).contains("limit of 200,000 vertices");
    }

    /** Makes a workbook whose one sheet repeats the given bytes, inside a root unless they come once. */
    private Path workbook(byte[] bytes, int repeats) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write("<workbook><sheet name='a' r:id='1'/></workbook>".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
            zip.write("<Relationship Id='1' Type='worksheet' Target='sheet.xml'/>".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("xl/sheet.xml"));
            zip.write((repeats > 1 ? "<worksheet>" : "").getBytes(UTF_8));
            for (int i = 0; i < repeats; i++) {
                zip.write(bytes);
            }
        }
        return file("a.xlsx", archive.toByteArray());
    }
}
