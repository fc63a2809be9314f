package exitwise.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import exitwise.io.convert.NetworkFormat;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import exitwise.model.Vertex;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DrawioImportTest extends ImportCase {
    static final String MODEL = """
            <mxGraphModel><root>
              <UserObject id="0" label="" wing="East" speed="1.4"><mxCell/></UserObject>
              <mxCell id="1" parent="0"/>
              <mxCell id="title" value="Ground floor" vertex="1" parent="1"/>
              <mxCell id="group" vertex="1" parent="1"><mxGeometry x="100" y="200" width="300" height="90"/></mxCell>
              <object id="a" label="%wing% lab + store" placeholders="1" Min="5" Max="30">
                <mxCell vertex="1" parent="group"><mxGeometry x="10" y="10" width="20" height="20"/></mxCell>
              </object>
              <mxCell id="b" value="&lt;b&gt;Main&lt;/b&gt;&amp;nbsp;hall&lt;div&gt;12 people&lt;/div&gt;" style="html=1"
                  vertex="1" parent="1"><mxGeometry width="20" height="20"/></mxCell>
              <mxCell id="c" value="a &lt;b&gt;" vertex="1" parent="1"><mxGeometry y="50" width="20" height="20"/></mxCell>
              <mxCell id="d" vertex="1" parent="1"><mxGeometry y="90" width="20" height="20"/></mxCell>
              <mxCell id="e1" value="4,5 m" edge="1" source="a" target="b" parent="1"/>
              <mxCell id="e2" value="stairs" edge="1" source="b" target="c" parent="1"/>
              <mxCell id="l2" value="10 ft" vertex="1" connectable="0" parent="e2"/>
              <object id="e3" label="" length="7"><mxCell edge="1" source="c" target="d" parent="1"/></object>
              <mxCell id="e4" edge="1" source="b" parent="1"/>
            </root></mxGraphModel>
            """;
    private static final String COVER = "<mxGraphModel><root><mxCell id=\"0\"/></root></mxGraphModel>";

    @Test
    void shapesAreRoomsAndConnectorsCorridors() {
        Imported read = open("plan.xml", MODEL);
        assertThat(read.building().rooms())
                .containsExactly(
                        Room.of(new Vertex("a", "East lab + store", 5, 30, ExitRule.ALLOWED, new Point(120, 220))),
                        Room.of(new Vertex("b", "Main hall", 12, 12, ExitRule.ALLOWED, new Point(10, 10))),
                        Room.of(new Vertex("c", "a <b>", 0, 0, ExitRule.ALLOWED, new Point(10, 60))),
                        Room.of(new Vertex("d", "", 0, 0, ExitRule.ALLOWED, new Point(10, 100))));
        assertThat(lengths(read)).containsExactly(4.5, 3.048, 7.0);
        assertThat(read.building().settings().speed()).isEqualTo(1.4);
        assertThat(report(read)).contains("Skipped 2 shapes", "\"Ground floor\"", "Skipped 1 connector");
    }

    @Test
    void theFirstPageWithCorridorsIsReadUnlessAnotherIsChosen() {
        Path file = file(
                "plan.drawio",
                "<mxfile><diagram name=\"Cover\">" + packed(COVER) + "</diagram>"
                        + "<diagram name=\"Ground\">\n" + packed(MODEL) + "\n</diagram>"
                        + "<diagram>" + MODEL.replace("4,5 m", "9") + "</diagram></mxfile>");
        Imported read = Importer.open(file);
        assertThat(read.building().network())
                .isEqualTo(open("plain.xml", MODEL).building().network());
        assertThat(read.building().leftOut()).contains("Left out 1 other page of the diagram: \"Page 3\".");
        assertThat(report(read)).contains("Read page 2 of 3, \"Ground\"");
        assertThat(lengths(Importer.open(file, withPage(3)))).startsWith(9.0);
        assertThat(refusal(file, withPage(1))).contains("choose another page");
    }

    @Test
    void randomIdsGiveWayToLabelsAndNumbers() {
        String model = MODEL.replaceAll("\"([bd])\"", "\"$1Xk3-9fQz_TmL0aVw7Rc-12\"");
        assertThat(open("plan.drawio", model).building().rooms())
                .extracting(Room::id)
                .containsExactly("a", "Main hall", "c", "shape 4");
    }

    @Test
    void aDamagedPageIsNamed() {
        assertThat(refusal("plan.drawio", "<mxfile><diagram name=\"One\">////</diagram></mxfile>"))
                .contains("\"One\" is damaged");
    }

    @Test
    void editsMadeInDrawioCount() throws IOException {
        Building written = Building.of(
                Settings.BUILDING,
                List.of(
                        Room.of("a", 1, 2).withPosition(new Point(0, 0)),
                        Room.of("b", 3, 4).withPosition(new Point(15, 0))),
                List.of(Corridor.of("a", "b", 15)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        NetworkFormat.DRAWIO.write(written, out);
        String copyOfB = "<object id=\"copy\" label=\"Annex\" roomId=\"b\" min=\"3\" max=\"4\" x=\"15\" y=\"0\""
                + " writtenAt=\"150 0\"><mxCell vertex=\"1\" parent=\"1\"><mxGeometry x=\"300\"/></mxCell></object>";
        String edited = out.toString(UTF_8)
                .replace("15 m", "18 m")
                .replace("x=\"105.0\"", "x=\"135.0\"")
                .replace("</root>", copyOfB + "</root>");

        Imported read = open("edited.drawio", edited);
        assertThat(lengths(read)).containsExactly(18.0);
        assertThat(read.building().rooms())
                .containsExactly(
                        written.room("a"),
                        written.room("b").withPosition(new Point(18, 0)),
                        Room.of(new Vertex("copy", "Annex", 3, 4, ExitRule.ALLOWED, new Point(30, 0))));
    }

    @Test
    void aLineWidthIsNoWidthAndAHiddenGroupHidesItsMembers() {
        Imported read = open(
                "plan.drawio",
                MODEL.replace("id=\"e2\"", "id=\"e2\" style=\"strokeWidth=3;width=3\"")
                        .replace("id=\"group\"", "id=\"group\" visible=\"0\""));

        assertThat(names(read)).containsExactly("Main hall", "a <b>", "d");
        assertThat(read.building().corridors()).hasSize(2).allMatch(Corridor::isPlain);
        assertThat(String.join(" ", read.building().leftOut()))
                .contains("2 hidden shapes", "(Max 30)", "1 hidden connector");
    }
}
