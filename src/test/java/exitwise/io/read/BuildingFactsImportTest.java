package exitwise.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.io.read.source.Role;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Floor;
import exitwise.model.Point;
import exitwise.model.Room;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Widths, stairs, floors and delays in other programs' files. */
class BuildingFactsImportTest extends ImportCase {
    private static final Corridor PLAIN = Corridor.of("a", "b", 4);

    @Test
    void aTableCarriesEveryFactAndTheReportSaysSo() {
        Imported read = Importer.open(file("c.csv", """
                        From,To,Length,Door width (cm),Stairs,One-way,Closed,Speed (m/s),Flow (people/min)
                        lab,landing,4,90,,,no,,
                        landing,hall,8,120,✓,yes,no,0.5,
                        hall,cellar,3,0,x,,yes,,78
                        """), withRooms(file("r.csv", """
                        Room,Max,Storey,Delay (min),Use,Outline
                        lab,30,First floor,1.5,workshop,0 0; 4 0; 4 3
                        hall,0,Ground,NA,,
                        cellar,2,B1,20 s,,"[[0, 0], [1.5, 0], [1, 1]]"
                        """)));
        Building building = read.building();

        assertThat(building.corridors())
                .containsExactly(
                        Corridor.of("lab", "landing", 4).withWidth(0.9),
                        Corridor.of("landing", "hall", 8)
                                .withWidth(1.2)
                                .withStair(true)
                                .withOneWay(true)
                                .withSpeed(0.5),
                        Corridor.of("hall", "cellar", 3).withClosed(true).withCapacity(1.3));
        assertThat(building.floors()).extracting(Floor::id).containsExactly("B1", "Ground", "First floor");
        assertThat(building.room("lab"))
                .isEqualTo(Room.of("lab", 0, 30)
                        .withFloor("First floor")
                        .withDelay(90.0)
                        .withUse("workshop")
                        .withOutline(List.of(new Point(0, 0), new Point(4, 0), new Point(4, 3))));
        assertThat(building.room("cellar").delay()).isEqualTo(20);
        assertThat(building.room("landing").floor()).isEqualTo("First floor");
        assertThat(report(read))
                .contains(
                        "\"Door width (cm)\" was read as each corridor's width",
                        "\"landing\" on \"First floor\"",
                        "No stair is marked in 1 corridor");
    }

    @Test
    void aCorridorsCapacityIsReadOnlyWhenAsked() {
        for (Path file : List.of(
                file("c.csv", "from,to,length,capacity\na,b,4,2\n"),
                file("g.gv", "graph { a -- b [len=4, capacity=2] }"))) {
            assertThat(Importer.open(file).building().corridors()).containsExactly(PLAIN);
            assertThat(report(Importer.open(file))).contains("--column flow=capacity");
            assertThat(Importer.open(file, withColumns(Map.of(Role.FLOW, "capacity")))
                            .building()
                            .corridors())
                    .containsExactly(PLAIN.withCapacity(2.0));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph { node [width=2]; a -- b [len=4, penwidth=2] }",
                "from,to,length,Line width\na,b,4,2",
                "from,to,length,speed,stairs\na,b,4,50,12"
            })
    void whatOnlySoundsLikeAFactIsNotRead(String text) {
        assertThat(open("a.txt", text).building().corridors()).containsExactly(PLAIN);
    }

    @Test
    void aFloorBesideFromAndToIsTheCorridors() {
        Building building = open("c.csv", "from,to,length,floor,stair\nb,c,9,2,yes\na,b,4,2,\nc,d,4,1.0,\n")
                .building();

        assertThat(building.floors()).extracting(Floor::id).containsExactly("1", "2");
        assertThat(building.rooms())
                .extracting(room -> room.id() + room.floor())
                .containsExactly("b2", "c1", "a2", "d1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            from,to,length,width/a,b,4,0.3           | Line 2: The width of the corridor from "a" to "b" is 0.3 m, and nobody passes
            from,to,length,width/a,b,4,900           | has no unit, and is too much for metres
            from,to,length_ft,width/a,b,4,3          | the length beside it is not in metres
            from,to,length,closed/a,b,4,no/b,c,4,odd | "closed" is "odd". It should be yes or no
            room,next,length,delay/a,b,4,1:30        | It should be seconds
            room,next,length,delay/a,b,4,-5          | Line 2: The delay of "a"
            room,next,length,outline/a,b,4,0 0; 1 1  | three or more corners
            """)
    void aFaultIsNamed(String lines, String message) {
        assertThat(refusal("t.csv", lines.replace('/', '\n'))).contains(message);
    }

    @Test
    void parallelCorridorsAreNamedWithTheRemedy() {
        Imported differing = open("c.csv", "from,to,length,width\na,b,4,1\nb,a,4,2\n");
        Imported twins = open("c.csv", "from,to,length,width\na,b,4,1\na,b,4,1\n");

        assertThat(differing.building().corridors()).hasSize(2);
        assertThat(report(differing)).contains("\"b\" – \"a\"", "merge them");
        assertThat(twins.building().corridors()).containsExactly(PLAIN.withWidth(1.0));
        assertThat(twins.building().leftOut()).singleElement().asString().contains("\"a\" – \"b\"", "joint flow");
    }

    @Test
    void twoOppositeOneWayRowsAreOneCorridor() {
        assertThat(open("c.csv", "from,to,length,oneway\na,b,4,yes\nb,a,4,yes\n")
                        .building()
                        .corridors())
                .containsExactly(PLAIN);
    }

    @Test
    void theNumberOfExitsFollowsThoseThatExistUnlessItIsStated() {
        String doors = "a [exit=yes]; b [exit=yes]; a -- b }";

        assertThat(open("a.gv", "graph { " + doors).building().settings().k()).isEqualTo(2);
        assertThat(open("a.gv", "graph { k=1; " + doors).building().settings().k())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "−1", "-1.0", "(1)", "1-"})
    void aFloorBelowGroundMayBeWrittenInAnyWay(String floor) {
        assertThat(open("r.csv", "room,next,floor\na,b,1\nb,," + floor)
                        .building()
                        .floors())
                .extracting(Floor::id)
                .containsExactly("-1", "1");
    }
}
