package exitwise.io.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import exitwise.io.read.source.ImportOptions;
import exitwise.io.read.source.Role;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Vertex;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphImportTest extends ImportCase {
    static final String GRAPHML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="graph" attr.name="capacity"/>
              <key id="d1" for="node" attr.name="Name"/>
              <key id="d2" for="node" attr.name="max_people" attr.type="int"><default>4</default></key>
              <key id="d3" for="edge" attr.name="weight" attr.type="double"/>
              <key id="d4" for="node" attr.name="id"/>
              <graph edgedefault="directed">
                <data key="d0">2.5</data>
                <edge source="a" target="b"><data key="d3">1.5E1</data></edge>
                <node id="a"><data key="d1">R&amp;D</data><data key="d2">30</data><data key="d4">9</data></node>
                <node id="b"/>
                <edge source="b" target="a"><data key="d3">20</data></edge>
              </graph>
            </graphml>
            """;
    static final String YED = """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
              <key id="n" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/>
              <graph>
                <node id="g"><data key="n"><y:GroupNode><y:NodeLabel>Wing</y:NodeLabel></y:GroupNode></data>
                  <graph>
                    <node id="g::0"><data key="n"><y:ShapeNode><y:Geometry x="0" y="10" width="30" height="20"/>
                      <y:NodeLabel>Office
            2–6<y:LabelModel><y:Smart distance="4"/></y:LabelModel>
                      </y:NodeLabel></y:ShapeNode></data></node>
                  </graph>
                </node>
                <node id="1"><data key="n"><y:ShapeNode><y:Geometry x="100" y="10" width="30" height="20"/>
                  <y:NodeLabel hasText="false"/><y:NodeLabel>Office</y:NodeLabel></y:ShapeNode></data></node>
                <edge source="g::0" target="1"><data key="e"><y:Line><y:EdgeLabel>12 m</y:EdgeLabel></y:Line></data></edge>
              </graph>
            </graphml>
            """;
    static final String DOT = """
            /* A wing. */ strict digraph "east wing" {
              graph [capacity=2, speed=1.5]
              node [label="\\N", max=4]
              { node [max=9]; 会议室 }
              hall [label="<f0> |<f1> Main" + " hall|<f2> ", pos="10,20!", exit=existing]
              lab [label=<<b>Lab</b> &amp; store>, pos="30,50"]
              gym [label="Gym\\nhall \\"B\\""]
              edge [len=2]
              hall:f0 -> { lab gym }  // two at once
              hall -> 会议室 [len="1,5"]
            }""";
    static final String GML = """
            Creator "a test"
            graph [
              name "Wing" stats [ nodes 2 ]
              node [ id 0 label "Caf&#233; C:\\users" people "5-30" graphics [ x 10.0 y 2.0E1 w 30 ] ]
              # a comment
              node [ id 1 LabelGraphics [ text "Hall" ] graphics [ x 30 y 20 ] ]
              node [ id 2 label "Group" isGroup 1 ]
              edge [ source 0 target 1 dist 1.5e+1 weight 3 graphics [ Line [ point [ x 1 y 1 ] ] ] ]
            ]
            """;

    @Test
    void graphMlHasOpaqueKeysDefaultsAndData() {
        Imported read = open("export.xml", GRAPHML);
        assertThat(read.building().rooms()).containsExactly(Room.of("a", 0, 30).withLabel("R&D"), Room.of("b", 0, 4));
        assertThat(read.building().corridors()).containsExactly(Corridor.of("a", "b", 15));
        assertThat(read.building().settings().capacity()).isEqualTo(2.5);
        assertThat(report(read)).contains("\"weight\" was read as length").doesNotContain("0.91");
    }

    @Test
    void yedHasGroupsDrawnLabelsAndPositions() {
        Imported read = open("drawing.graphml", YED);
        assertThat(read.building().rooms())
                .containsExactly(
                        Room.of(new Vertex("g::0", "Office", 2, 6, ExitRule.ALLOWED, new Point(15, 20))),
                        Room.of(new Vertex("1", "Office", 0, 0, ExitRule.ALLOWED, new Point(115, 20))));
        assertThat(lengths(read)).containsExactly(12.0);
        assertThat(read.building().scale()).isEqualTo(0.12);
        assertThat(report(read)).contains("\"Wing\"", "\"2-6\" for \"Office\"");
    }

    @Test
    void edgeLabelsThatAreNoNumbersAreNoLengths() {
        assertThat(lengths(open("drawing.graphml", YED.replace("12 m", "door 2"))))
                .containsExactly(1.0);
    }

    @Test
    void dotHasScopedDefaultsPortsRecordsAndHtml() {
        Imported read = open("wing.txt", DOT);
        assertThat(read.building().rooms())
                .containsExactly(
                        Room.of("会议室", 0, 9),
                        Room.of(new Vertex("hall", "Main hall", 0, 4, ExitRule.EXISTING, new Point(10, -20))),
                        Room.of(new Vertex("lab", "Lab & store", 0, 4, ExitRule.ALLOWED, new Point(30, -50))),
                        Room.of("gym", 0, 4).withLabel("Gym hall \"B\""));
        assertThat(lengths(read)).containsExactly(2.0, 2.0, 1.5);
        assertThat(read.building().settings().speed()).isEqualTo(1.5);
    }

    @Test
    void aLengthOnOnlySomeEdgesIsAnErrorUntilLengthsAreRuledOut() {
        Path file = file("some.gv", "graph { a -- b [len=3]; b -- c }");
        assertThat(refusal(file, ImportOptions.NONE)).contains("\"b\" to \"c\" has no length", "--column length=");
        assertThat(lengths(Importer.open(file, withColumns(Map.of(Role.LENGTH, "")))))
                .containsExactly(1.0, 1.0);
    }

    @Test
    void aDeclaredEncodingIsUsed() {
        Imported dot = Importer.open(file("l.gv", "graph { charset=latin1; a [label=\"é\"] }".getBytes(ISO_8859_1)));
        assertThat(names(dot)).containsExactly("é");
        assertThat(report(dot)).doesNotContain("Windows-1252");
        assertThat(Importer.open(file("wide.graphml", GRAPHML.getBytes(UTF_16))).building())
                .isEqualTo(open("narrow.graphml", GRAPHML).building());
    }

    @Test
    void gmlHasNestedListsExponentsAndEntities() {
        Imported read = open("wing", GML);
        assertThat(read.building().rooms())
                .containsExactly(
                        Room.of(new Vertex("0", "Café C:\\users", 5, 30, ExitRule.ALLOWED, new Point(10, 20))),
                        Room.of(new Vertex("1", "Hall", 0, 0, ExitRule.ALLOWED, new Point(30, 20))));
        assertThat(lengths(read)).containsExactly(15.0);
        assertThat(read.building().name()).isEqualTo("Wing");
    }

    @Test
    void gmlMayLackItsLastBracketAndHaveOnePositionForAll() {
        Imported read = open("wing.gml", GML.substring(0, GML.lastIndexOf(']')).replace("x 30", "x 10"));
        assertThat(read.building().rooms()).hasSize(2).allMatch(room -> room.position() == null);
        assertThat(report(read)).contains("The last \"]\" is missing", "same position");
    }

    @Test
    void aRoomTableMayNameNodesByTheirLabels() {
        Imported read = Importer.open(file("wing.gml", GML), withRooms(file("rooms.csv", "room,people\nhall,1-2\n")));
        assertThat(read.building().room("1").max()).isEqualTo(2);
        assertThat(read.building().rooms()).hasSize(2);
    }

    @Test
    void aNativeFileIsKnownByItsContent() {
        Path json = file("building.txt", "\n{\"capacity\": 1, \"vertices\": [{\"id\": \"a\"}]}");
        assertThat(Importer.isNative(json)).isTrue();
        assertThat(names(Importer.open(json))).containsExactly("a");
        assertThat(Importer.isNative(file("building.json", GRAPHML))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.gml     | <i:SpaceLayer xmlns:i="IndoorGMLCore.xsd"/>                    | This is IndoorGML
            a.xml     | <gexf/>                                                        | Export it from Gephi as GraphML
            a.csv     | <!DOCTYPE html><html></html>                                   | a web page
            a.pdf     | %PDF-1.7                                                       | This is a picture
            a.csv     | ` `                                                            | The file is empty
            a.graphml | <graphml><graph><node id="a"></graph></graphml>                | broken at line 1
            a.graphml | <graphml><graph><node id="a"/><node id="a"/></graph></graphml> | Two nodes have the id "a"
            a.graphml | <graphml><graph><node id="a"/><edge source="a" target="z"/></graph></graphml> | ends at "z"
            a.gv      | graph { a -- }                                                 | Line 1: There should be a node's name before "}"
            a.graphml | <graphml><graph><node id="R&D"/></graph></graphml>             | Write it as &amp;
            a.graphml | <graphml><graph><node id="a"/>                                 | cut short
            a.net     | *Vertices 2                                                    | a Pajek network
            a.txt     | flowchart LR                                                   | a Mermaid
            a.json    | {"type": "FeatureCollection"}                                  | GeoJSON
            a.gv      | graph { a [label="x] }                                         | never closed
            a.gv      | graph { k = 2 @ a }                                            | "@" belongs inside quotation marks
            a.gml     | graph [ node [ id 1 ] edge [ source 1 ] ]                      | target is missing
            a.gml     | graph [ node [ id 1 ] edge [ source 1 target 2 ] ]             | ends at "2"
            a.gml     | graph [ node [ id 1 ] edge [ source 1                          | cut short
            """)
    void aFaultOrAnotherFormatIsNamed(String name, String text, String message) {
        assertThat(refusal(name, text)).contains(message);
    }

    /** Each result is what Graphviz's gvpr lists for the same text. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            graph { a; node [max=3]; b; a; a -- b }                                       | a, b 0-3; a-b 1
            graph { subgraph s { node [max=5]; c } subgraph s { d } h -- subgraph s {} }  | c 0-5, d 0-5, h; h-c 1, h-d 1
            graph { subgraph s { c } subgraph t { subgraph s { e } } h -- subgraph s {} } | c, e, h; h-c 1
            graph { a -- b [len=2, key=x]; b -- a [len=3, key=x] }                        | a, b; a-b 3
            strict graph { a -- b [len=1]; edge [len=9]; b -- a }                         | a, b; a-b 1
            graph { {a b} [max=3]; a:n:s -- b -- {c; d} [len=2] }                         | a, b, c, d; a-b 2, b-c 2, b-d 2
            graph { j [style=invis]; pad [style=invis]; a -- j }                          | j, a; a-j 1
            """)
    void dotMeansWhatGraphvizMeans(String dot, String building) {
        assertThat(digest(open("a.gv", dot).building())).isEqualTo(building);
    }

    @Test
    void gephisGmlHasTitlesAsKeysTextIdsAndAnUpwardY() {
        Imported read = open("a.gml", """
                graph
                [
                  Creator "Gephi"
                  node [ id "lab" graphics [ x 0.0 y 10.0 ]
                    Weighted Degree 3.0
                    Max people 30
                  ]
                  node [ id hall graphics [ x 0.0 y -10.0 ] ]
                  edge [ source "lab" target hall value 20.0 graphics [ width 2 ] ]
                ]
                """);

        assertThat(digest(read.building())).isEqualTo("lab 0-30, hall; lab-hall 20");
        assertThat(read.building().room("lab").position()).isEqualTo(new Point(0, -10));
        assertThat(read.building().corridors()).allMatch(Corridor::isPlain);
    }

    @Test
    void yedLiveHasItsOwnLabelsAndGeometry() {
        Imported read = open("a.graphml", """
                <graphml xmlns:y="y" xmlns:x="x"><graph>
                  <node id="0"><data key="l"><x:List><y:Label><y:Label.Text>Lab</y:Label.Text></y:Label>
                    <y:Label Text="30 people"/></x:List></data>
                    <data key="g"><y:RectD X="0" Y="0" Width="20" Height="10"/></data></node>
                  <node id="1"><data key="l"><y:Label Text="Gym (40 people)"/></data></node>
                  <edge source="0" target="1"><data key="l"><y:Label Text="door"/><y:Label Text="7 m"/></data></edge>
                </graph></graphml>
                """);

        assertThat(digest(read.building())).isEqualTo("Lab 30-30, Gym 40-40; Lab-Gym 7");
        assertThat(read.building().room("0").position()).isEqualTo(new Point(10, 5));
    }
}
