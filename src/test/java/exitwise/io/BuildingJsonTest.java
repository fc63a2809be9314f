package exitwise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Criteria;
import exitwise.model.ExitRule;
import exitwise.model.Floor;
import exitwise.model.FloorPlan;
import exitwise.model.Place;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Routing;
import exitwise.model.Settings;
import exitwise.model.Sink;
import exitwise.model.WallText;
import exitwise.model.graph.Question;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BuildingJsonTest {
    private static final Building PLAIN = Building.of(
            Settings.BUILDING, List.of(Room.of("a", 1, 2), Room.junction("b")), List.of(Corridor.of("a", "b", 3)));

    private static final Routing KEPT = new Routing(
            List.of(new Sink(new Place.OnVertex("door"), List.of("lab", "landing", "hall", "door"))),
            Map.of("lab", "landing", "landing", "hall", "hall", "door"));

    /** It uses every key of version 2. */
    static final Building ANNEXE = Building.of(
                    Settings.BUILDING,
                    List.of(
                            new Floor("g", "Ground floor", new FloorPlan("iVBORw0KGgo=", 0, 0, 20, 10, 0.5)),
                            new Floor("1", "", null)),
                    List.of(
                            Room.of("lab", 5, 30)
                                    .withFloor("1")
                                    .withUse("workshop")
                                    .withDelay(60.0)
                                    .withExit(ExitRule.FORBIDDEN)
                                    .withPosition(new Point(3, 2))
                                    .withOutline(List.of(
                                            new Point(0, 0), new Point(6, 0), new Point(6, 4.5), new Point(0, 4.5))),
                            Room.junction("landing").withFloor("1").withExit(ExitRule.FORBIDDEN),
                            Room.of("hall", 0, 40).withExit(ExitRule.FORBIDDEN),
                            Room.junction("door").withExit(ExitRule.EXISTING)),
                    List.of(
                            Corridor.of("lab", "landing", 4).withWidth(0.9),
                            Corridor.of("landing", "hall", 9)
                                    .withStair(true)
                                    .withWidth(1.2)
                                    .withOneWay(true),
                            Corridor.of("lab", "hall", 20).withSpeed(0.5),
                            Corridor.of("hall", "door", 2).withCapacity(2.0),
                            Corridor.of("lab", "door", 5).withClosed(true)))
            .withName("Annexe")
            .withDelay(15)
            .withKeptPlan(KEPT)
            .withCriteria(new Criteria(45.0, 18.0, 150.0))
            .withWallText(new WallText("The \"old\" car park", "112", "Leave at once.\nClose doors."))
            .withLeftOut(List.of("The shed, with 2 people, was left out."));

    @Test
    void theSavedFilesOfVersion2OpenWhole() throws IOException {
        assertThat(read(saved("network"))).isEqualTo(ANNEXE);
        SavedRoutes plan = RoutedPlanJson.read(saved("plan"), null, warning -> {
            throw new AssertionError(warning);
        });
        assertThat(plan.building()).isEqualTo(ANNEXE);
        assertThat(plan.routes().routing()).isEqualTo(KEPT);
    }

    @Test
    void whatIsWrittenReadsBackEqual() throws IOException {
        assertThat(read(written(ANNEXE))).isEqualTo(ANNEXE);
    }

    static Stream<UnaryOperator<Building>> whatTheSolverReads() {
        return Stream.of(
                building -> building.withDelay(1),
                building -> building.withEachRoom(room -> room.withDelay(1.0)),
                building -> building.withEachCorridor(corridor -> corridor.withWidth(2.0)),
                building -> building.withEachCorridor(corridor -> corridor.withCapacity(2.0)),
                building -> building.withEachCorridor(corridor -> corridor.withSpeed(2.0)),
                building -> building.withEachCorridor(corridor -> corridor.withStair(true)),
                building -> building.withEachCorridor(corridor -> corridor.withOneWay(true)),
                building -> building.withEachCorridor(corridor -> corridor.withClosed(true)));
    }

    @ParameterizedTest
    @MethodSource("whatTheSolverReads")
    void aFactThatChangesTheQuestionIsNeverDroppedInSilence(UnaryOperator<Building> change) throws IOException {
        Building changed = change.apply(PLAIN);
        assertThat(Question.of(changed)).isNotEqualTo(Question.of(PLAIN));
        String json = written(changed);
        assertThat(json).contains("\"version\": 2");
        assertThatThrownBy(() -> NetworkJson.read(json, null, warning -> {})).hasMessageContaining("BuildingJson");
    }

    @Test
    void whatTheOwnerKeepsNeedsNoNewVersionAndNoNewSolve() throws IOException {
        Building kept = PLAIN.withKeptPlan(KEPT).withCriteria(ANNEXE.criteria()).withWallText(ANNEXE.wallText());
        assertThat(Question.of(kept)).isEqualTo(Question.of(PLAIN));
        assertThat(written(kept)).contains("\"version\": 1");
        assertThat(read(written(kept))).isEqualTo(kept);
    }

    @Test
    void aTreeWithOutlinesStillReadsAsANetwork() throws IOException {
        Building drawn =
                PLAIN.withEachRoom(room -> room.withOutline(ANNEXE.room("lab").outline()));
        List<String> warnings = new ArrayList<>();
        assertThat(NetworkJson.read(written(drawn), null, warnings::add)).isEqualTo(PLAIN.network());
        assertThat(warnings).singleElement().asString().contains("outlines");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "width": 0.9     | "width": 0.3       | from "lab" to "landing" is 0.3 m
            "floor": "1"     | "floor": "attic"   | "lab" is on the floor "attic"
            "id": "g"        | "id": "1"          | "1" is used twice
            [6, 4.5]         | [6, 4.5, 1]        | [x, y]
            "delay": 15      | "delay": -15       | 0 or more
            "hall": "door"   | "lab": "hall"      | "lab" is given twice
            """)
    void aSpoiledFileIsRefusedAtItsLine(String right, String wrong, String complaint) throws IOException {
        String json = saved("network").replace(right, wrong);
        assertThatThrownBy(() -> read(json)).hasMessageStartingWith("Line ").hasMessageContaining(complaint);
    }

    static String saved(String kind) throws IOException {
        return Files.readString(Path.of("src/test/resources/exitwise/io/version-2", kind + ".json"));
    }

    private static Building read(String json) {
        return BuildingJson.read(json, null, warning -> {
            throw new AssertionError(warning);
        });
    }

    static String written(Building building) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BuildingJson.write(building, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
