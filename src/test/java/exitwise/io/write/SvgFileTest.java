package exitwise.io.write;

import static exitwise.drawing.Examples.WING_SINKS;
import static exitwise.drawing.Examples.only;
import static exitwise.drawing.Examples.wing;
import static exitwise.drawing.Examples.wingLabelled;
import static exitwise.drawing.Examples.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import exitwise.drawing.Examples;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Sheet;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Floor;
import exitwise.model.FloorPlan;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SvgFileTest {
    @TempDir
    private Path folder;

    @Test
    void theFileHasTheSheetsShapesAndItsWordsAsText() throws Exception {
        Sheet sheet = Examples.poster(Examples.plan(wing(), WING_SINKS));
        Element svg = saved(sheet);
        assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(all(svg, "title")).extracting(Element::getTextContent).containsExactly("East wing");
        assertThat(all(svg, "text")).extracting(Element::getTextContent).isEqualTo(words(sheet.shapes()));
        List<Shape.Disc> discs = only(Shape.Disc.class, sheet.shapes());
        assertThat(all(svg, "circle")).zipSatisfy(discs, (circle, disc) -> {
            assertThat(Double.parseDouble(circle.getAttribute("cx"))).isCloseTo(disc.x(), within(0.0051));
            assertThat(circle.getAttribute("fill")).isEqualTo(disc.fill().hex());
        });
        assertThat(all(svg, "line"))
                .filteredOn(line -> line.hasAttribute("stroke-dasharray"))
                .hasSize(2);
    }

    @Test
    void markupInANameStaysLiteral() throws Exception {
        String title = "</title><script>alert(1)</script> & ]]>";
        Building building =
                wingLabelled("<b>R&D</b>", "Hall", "Зал" + (char) 1 + "教室🚪").withName(title);
        Element svg = saved(Examples.poster(Examples.plan(building, WING_SINKS)));
        assertThat(all(svg, "title")).extracting(Element::getTextContent).containsExactly(title);
        assertThat(all(svg, "text")).extracting(Element::getTextContent).contains(title, "<b>R&D</b>", "Зал 教室🚪");
        assertThat(all(svg, "script")).isEmpty();
    }

    @Test
    void theEmbeddedFontHasTheGlyphsInUse() throws Exception {
        Element svg = saved(Examples.poster(Examples.plan(wingLabelled("Ж"), WING_SINKS)));
        String css = all(svg, "style").get(0).getTextContent();
        byte[] regular = Base64.getDecoder().decode(css.substring(css.indexOf("base64,") + 7, css.indexOf(')')));
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(regular))) {
            assertThat(font.getUnicodeCmapLookup().getGlyphId('Ж')).isPositive();
            assertThat(font.getUnicodeCmapLookup().getGlyphId('Щ')).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"png, png", "jpeg, jpeg", "bmp, png"})
    void theFloorPlanIsInsideTheFile(String given, String written) throws Exception {
        Building building = wing().withFloor(Floor.ONLY.withFloorPlan(
                Examples.floorPlan(0xffeecc, given).withOpacity(0.5)));
        Element image = all(saved(Examples.poster(Examples.plan(building, WING_SINKS))), "image")
                .get(0);
        String address = image.getAttribute("xlink:href");
        assertThat(address).startsWith("data:image/" + written + ";base64,");
        byte[] bytes = Base64.getDecoder().decode(address.substring(address.indexOf(',') + 1));
        assertThat(ImageIO.read(new ByteArrayInputStream(bytes)).getWidth()).isEqualTo(50);
        assertThat(image.getAttribute("opacity")).isEqualTo("0.5");
    }

    @Test
    void aDamagedFloorPlanLeavesNoFile() {
        Building building = wing().withFloor(Floor.ONLY.withFloorPlan(new FloorPlan("iVBORwAA", 0, 0, 9, 9, 1)));
        assertThatThrownBy(() -> saved(Examples.poster(Examples.plan(building, WING_SINKS))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("floor plan is damaged");
        assertThat(folder).isEmptyDirectory();
    }

    private Element saved(Sheet sheet) throws Exception {
        Path file = folder.resolve("plan.svg");
        SvgFile.save(sheet, file);
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    private static List<Element> all(Element svg, String tag) {
        NodeList found = svg.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }
}
