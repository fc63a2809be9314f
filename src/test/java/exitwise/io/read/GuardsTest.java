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
            zip("xl/sharedStrings.xml", strings.getBytes(UTF_8), 1, 1)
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
            zip("xl/workbook.xml", nested.getBytes(UTF_8), 1, 1)
        }) {
            assertThat(refusal(file, ImportOptions.NONE)).contains("limit of 64 levels");
        }
    }

    @Test
    void theSizeLimitHoldsForUnpackedContent() throws IOException {
        assertThat(refusal("a.drawio", "<mxfile><diagram>" + deflated(MEGABYTE, 101) + "</diagram></mxfile>"))
                .contains("limit of 100 MB");
        assertThat(refusal(zip("xl/padding.bin", MEGABYTE, 26, 4), ImportOptions.NONE))
                .contains("limit of 100 MB");
    }

    @Test
    void smallFilesThatWouldSwellAreRefused() throws IOException {
        String many = IntStream.range(0, 1_100).mapToObj(n -> "n" + n).collect(Collectors.joining(" "));
        assertThat(refusal("a.gv", "graph { {" + many + "} -- {" + many + "} }"))
                .contains("limit of 1,000,000 edges");
        assertThat(refusal("a.csv", "from,to\n" + ",".repeat(ImportBudget.MAX_CELLS)))
                .contains("limit of 6,000,000 cells");
        assertThat(refusal(zip("xl/sheet.xml", "<c r=\"ZZZZZZ1\"/>".getBytes(UTF_8), 1, 1), ImportOptions.NONE))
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

    /** Makes an archive with a workbook part, and some parts that each repeat the given bytes. */
    private Path zip(String name, byte[] bytes, int repeats, int parts) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/styles.xml"));
            for (int part = 0; part < parts; part++) {
                zip.putNextEntry(new ZipEntry(part == 0 ? name : name + part));
                for (int i = 0; i < repeats; i++) {
                    zip.write(bytes);
                }
            }
        }
        return file("a.xlsx", archive.toByteArray());
    }
}
