package exitwise.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.io.read.source.Role;
import exitwise.model.Corridor;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a person sees in a file is read, reported or refused, and never dropped unseen. A slash ends a table's line. */
class NothingUnsaidTest extends ImportCase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Occupancy,Max occupancy | 20,30   | a 20-30 | Took the span
            People,Max              | 5-40,30 | a 5-40  | Took the span
            People,Capacity         | 20,30   | a 20-20 | not "Capacity" 30
            Weight,Max              | 1,30    | a 0-30  | not "Weight" 1
            Min,Max,People          | 2,30,45 | a 2-30  | not "People" 45
            """)
    void twoCountsOfOneRoomAreReconciled(String headings, String cells, String room, String reported) {
        Imported read = table("Room,Next,Length," + headings + "/a,h,3," + cells);

        assertThat(digest(read.building())).startsWith(room + ",");
        assertThat(report(read)).contains(reported);
    }

    @Test
    void aChosenCountStandsAlone() {
        Imported read = Importer.open(
                file("t.csv", "Room,Next,Length,People,Max\na,h,3,20,30"), withColumns(Map.of(Role.PEOPLE, "People")));

        assertThat(digest(read.building())).startsWith("a 20-20,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Aula,Hall,12/Bar,Hall,5/From,To,Length/Gym,Hall,7           | 2 rows above the header
            Room,Max/a,30/b,4//From,To,Length/a,h,3/b,h,4               | 2 rows above the header
            From;To;Length/a;h;3//From;To;Length;Width/c;h;30;1         | 1 row above the header
            """)
    void dataAboveTheHeaderIsRecordedAsLeftOut(String lines, String loss) {
        assertThat(table(lines).building().leftOut()).singleElement().asString().contains(loss);
    }

    @Test
    void aTitleWithANumberIsNoLoss() {
        assertThat(table("Year,2026/Floors,2/From,To,Length/1,2,3").building().leftOut())
                .isEmpty();
    }

    @Test
    void aCommentThatLooksLikeARowIsReported() {
        assertThat(report(table("From,To,Length/# 1,h,3/#2,h,4"))).contains("as a comment: line 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            From,To,Length,,Room,Max people/a,h,3,,h,0/b,h,4,,a,30 | side by side
            From,To,Length/a,h,3//Room,Min,Max/a,1,30              | Line 4: A second table
            From,To,Length,Closed/a,h,3,✗/b,h,3,                   | could mean yes or no
            From,To,Length,Width,Width unit/a,h,3,4,cubits         | unknown unit
            Lab 1 Hall {'length': 3}                               | write_graphml
            `#make.py/# GMT Thu Dec 24 2026/# /1 2 3/2/3`          | adjacency list
            graph 1 0.75 1.5/node a 0.3 1.2 0.7 0.5 a/stop         | Graphviz's layout
            {"name": "g", "edges": [{"_gvid": 0}]}                 | Graphviz's layout
            """)
    void aDoubtIsRefusedWithItsCause(String lines, String message) {
        assertThat(refusal("t.txt", lines.replace('/', '\n'))).contains(message);
    }

    @Test
    void aCrossIsNoBesideATickOrInEveryRow() {
        assertThat(table("From,To,Length,Closed,Stair/a,h,3,✗,✗/b,h,3,✓,✗/c,h,3,,✗")
                        .building()
                        .corridors())
                .containsExactly(
                        Corridor.of("a", "h", 3), Corridor.of("b", "h", 3).withClosed(true), Corridor.of("c", "h", 3));
    }

    @Test
    void aUnitMayBeASignOrHaveAColumnForEachMeasure() {
        Imported read = table("Room,Next,Length ('),Width,Width unit,Max,Delay,Delay units/a,h,100,36,in,5,2,min");

        assertThat(read.building().corridors())
                .containsExactly(Corridor.of("a", "h", 30.48).withWidth(0.9144));
        assertThat(read.building().room("a").delay()).isEqualTo(120);
        assertThat(report(read)).doesNotContain("Ignored");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ,a,b,c/a,,x,/b,x,,x/c,,x,                          | a, b, c; a-b 1, b-c 1
            ,a,b,c/a,x,4,x/b,4,x,5/c,x,5,x                     | a, b, c; a-b 4, b-c 5
            Lab 1,Hall,{'length': 3, 'stair': False}/Gym,Hall,{'length': 4} | Lab 1, Hall, Gym; Lab 1-Hall 3, Gym-Hall 4
            """)
    void otherShapesOfTableAreRead(String lines, String building) {
        assertThat(digest(table(lines).building())).isEqualTo(building);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            label="Gym 40 people"                 | Gym 40-40
            label="Gym - 40 people"               | Gym 40-40
            label="Gym / 5–40 persons"            | Gym 5-40
            label="Room 101 40 people"            | Room 101 40-40
            label="Hall 1 200 people"             | Hall 1 200 people
            label="40 people\\nGym"               | Gym 40-40
            label="Gym\\n40 students\\nnorth"     | Gym north 40-40
            label="Gym\\nmax. 40"                 | Gym 0-40
            label="Gym\\nOccupancy: 40"           | Gym 40-40
            label="Gym\\n1-2\\nnorth"             | Gym 1-2 north
            label="Gym\\nCapacity: 40"            | Gym 0-40
            label="Year 7 students"               | Year 7 students
            label="Year 7, 25 students"           | Year 7 25-25
            label="School for 300 people"         | School for 300 people
            xlabel="40 people"                    | a 40-40
            label="Gym\\n40 people", weight=1     | Gym 40-40
            """)
    void peopleAreReadWhereverALabelHasThem(String attributes, String room) {
        assertThat(digest(dot("a [" + attributes + "] a -- h [len=3]").building()))
                .startsWith(room + ", h;");
    }

    @Test
    void someRoomsMayHavePeopleInTheirDataAndOthersInTheirLabels() {
        assertThat(digest(
                        dot("a [people=5] b [label=\"Gym\\n40 people\"] a -- b").building()))
                .startsWith("a 5-5, Gym 40-40;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            label="Main corridor (12 m)"   | 12 | within 1 label
            label="12 m, stairs"           | 12 | "12 m, stairs"
            label="12 m\\nclosed"          | 12 | "12 m closed"
            taillabel="12 m"               | 12 | disagree with "len"
            label="door 0.9 m"             | 2  | "door 0.9 m"
            label="12 m\\n0.9 m"           | 2  | "12 m 0.9 m"
            """)
    void whatAnEdgesLabelSaysIsReadOrReported(String attributes, double length, String reported) {
        Imported read = dot("edge [len=2] a -- h [" + attributes + "]");

        assertThat(lengths(read)).containsExactly(length);
        assertThat(report(read)).contains(reported);
    }

    @ParameterizedTest
    @CsvSource({"penwidth=0", "color=\"#ffffff00\"", "color=Transparent"})
    void anEdgeThatDrawsNoLineIsInvisible(String attribute) {
        assertThat(lengths(dot("a -- h [len=3, color=\"#ff0000\"] b -- h [len=4] a -- b [" + attribute + "]")))
                .containsExactly(3.0, 4.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <data key="l">12 m</data>
            <data key="g"><y:EdgeLabel visible="false">99 m</y:EdgeLabel><y:EdgeLabel>12 m</y:EdgeLabel></data>
            <data key="n">Corridor (12 m)</data>
            """)
    void graphMlsShownLabelOutranksGephisWeight(String data) {
        assertThat(lengths(open("g.graphml", """
                <graphml><key id="l" attr.name="Edge Label"/><key id="n" attr.name="label"/><key id="w" attr.name="weight"/>
                <graph><node id="a"/><node id="b"/><edge source="a" target="b"><data key="w">1.0</data>%s</edge>
                </graph></graphml>""".formatted(data)))).containsExactly(12.0);
    }

    @ParameterizedTest
    @CsvSource({"'\\t'", "' '", ";"})
    void rowNumbersThatRWritesWithNoHeadingShiftNothing(String separator) {
        Imported read = table("From,To,Length/1,10,11,3/2,12,11,4".replace(",", separator.translateEscapes()));

        assertThat(digest(read.building())).isEqualTo("10, 11, 12; 10-11 3, 12-11 4");
        assertThat(report(read)).contains("row numbers");
    }

    @Test
    void cellsUnderNoHeadingAreReported() {
        assertThat(report(table("From;To;Length/a;h;3;5/b;h;4"))).contains("beyond the last heading in 1 row: line 2");
    }

    @Test
    void aCountThatIsDrawnApartFromItsRoomIsRecordedAsLeftOut() {
        Imported read = open("d.drawio", """
                <mxGraphModel><root><mxCell id="a" value="Gym" vertex="1"/><mxCell id="h" value="Hall" vertex="1"/>
                <mxCell id="t" value="40 people" style="text;" vertex="1" parent="a"/>
                <mxCell id="e" value="3 m" edge="1" source="a" target="h"/></root></mxGraphModel>""");

        assertThat(read.building().leftOut()).singleElement().asString().contains("\"40 people\"", "label");
    }

    private Imported table(String lines) {
        return open("t.csv", lines.replace('/', '\n'));
    }

    private Imported dot(String statements) {
        return open("g.dot", "graph { " + statements + " }");
    }
}
