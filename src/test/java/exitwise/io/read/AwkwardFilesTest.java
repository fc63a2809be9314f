package exitwise.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import exitwise.graph.Repair;
import exitwise.io.convert.NetworkFormat;
import exitwise.io.read.source.ImportOptions;
import exitwise.io.read.source.Role;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import exitwise.text.parse.DecimalMark;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files as other programs and people write them, each with an oddity that is easy to misread. */
class AwkwardFilesTest extends ImportCase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            xlsx-feet-format.xlsx      | Lab, Hall, Gym; Lab-Hall 12.192, Gym-Hall 30.48           |
            xlsx-zero-pad.xlsx         | 007 0-30, 101 0-4, Hall; 007-Hall 12, 101-Hall 5          |
            xlsx-merged-from.xlsx      | Hall, Lab, Gym; Hall-Lab 12, Hall-Gym 7                   | "Hall" in A2:A3
            merged-max.xlsx            | Lab 0-30, Office 0-30, Hall; Lab-Hall 12, Office-Hall 7.5 | 1 merged cell
            hiddenrow.xlsx             | Lab 5-30, Office 0-4, Hall; Lab-Hall 12, Office-Hall 7.5, Lab-Office 1 | 1 hidden row like the others: row 4
            strict.xlsx                | Lab 5-30, Office 0-4, Hall; Lab-Hall 12, Office-Hall 7.5  |
            phonetic-inline.xlsx       | 教室 5-30, Office 0-4, Hall; 教室-Hall 12, Office-Hall 7.5 |
            dot-label-and-len.dot      | Lab 0-30, Hall, Gym; Lab-Hall 12, Gym-Hall 30             | disagree with "len"
            dot-label-and-weight.dot   | Lab 0-30, Hall, Gym; Lab-Hall 12, Gym-Hall 30             | disagree with "weight"
            dot-comma-list.dot         | Lab 0-30, Gym 0-30, Hall; Lab-Hall 12, Gym-Hall 12        |
            dot-invisible.dot          | Lab 0-30, Hall, Gym; Lab-Hall 12, Gym-Hall 30             | 1 invisible edge: "Lab" – "Gym"
            backslash.dot              | 1\\2 0-30, 12 0-4, h, B\\north; 1\\2-h 4, 12-h 9, B\\north-h 1 |
            strict.dot                 | a 0-3, h, b; a-h 25, b-h 5                                |
            node-list.dot              | a 0-30, b 0-30, h; a-h 4, b-h 4                           |
            reopened-subgraph.dot      | a, b, h, c; h-a 5, h-b 5, h-c 2                           |
            drawio-hidden-layer.drawio | Lab 5-30, Hall; Lab-Hall 12                               | hidden layer "Old draft"
            drawio-loose-room.drawio   | Lab 5-30, Hall, Gym 40-40; Lab-Hall 12                    | No corridor leads to 1 place: "Gym"
            yed-flex-labels.graphml    | Lab, Hall; Lab-Hall 12                                    |
            nx-mixed-default.graphml   | a 0-30, b 0-4.5, h; a-h 12, b-h 7.5                       |
            gml-hyphen-key.gml         | Lab 0-30, Hall; Lab-Hall 12                               |
            nan.gml                    | Lab 0-20, Hall; Lab-Hall 12                               | no occupancy: "Hall"
            nx-exponent.gml            | Lab "1" é&< 5-30.5, Office\\ 0-4, Hall; Lab "1" é&<-Hall 12, Office\\-Hall 0.00001 |
            space-separated.txt        | Lab, Hall, Gym; Lab-Hall 12, Gym-Hall 7.5                 |
            slash-comments.txt         | Lab, Hall, Gym; Lab-Hall 12, Gym-Hall 7                   |
            r-na.csv                   | Lab 30-30, Hall; Lab-Hall 12                              |
            matrix.csv                 | Lab, Hall, Gym; Lab-Hall 12, Hall-Gym 7                   | read as a matrix
            ticks.csv                  | Lab, Hall, Office; Lab-Hall 12, Office-Hall 7.5           |
            reverse-rounding.csv       | A, B; A-B 63.594798944                                    | Merged 1 repeated corridor
            pandas-float-ids.csv       | 101 30-30, 102 4-4, 103 10-10; 101-103 12, 102-103 7.5    | trailing .0
            """)
    void isReadAsItsAuthorSawIt(String name, String building, String reported) throws URISyntaxException {
        Imported read = Importer.open(awkward(name));

        assertThat(digest(read.building())).isEqualTo(building);
        assertThat(report(read)).contains(Objects.toString(reported, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            xlsx-formula-zero.xlsx    | row 2: "Length" is "=10+2", a formula that was never calculated
            xlsx-formula-unsaved.xlsx | row 2: "Max people" is "=D2/2", a formula that was never calculated
            xlsx-text-1.200.xlsx      | --decimal comma
            date56.xlsx               | "2026-05-30", a date
            isodate.xlsx              | "2026-05-30", a date
            d1904.xlsx                | "2026-05-30", a date
            hint-first-column.csv     | "kind", "walk". Give --column length=NAME
            nx-nodelink.json          | node-link JSON, as networkx and D3 write it. Write it as GraphML
            diagram.drawio.png        | save it as .drawio
            """)
    void isRefusedWithItsTrueCause(String name, String message) throws URISyntaxException {
        assertThat(refusal(awkward(name), ImportOptions.NONE)).contains(message);
    }

    @Test
    void theRemediesWork() throws URISyntaxException {
        ImportOptions comma = new ImportOptions(null, Map.of(), null, DecimalMark.COMMA, 0, null, null);

        assertThat(digest(Importer.open(awkward("xlsx-text-1.200.xlsx"), comma).building()))
                .isEqualTo("Arena 0-1200, Door; Arena-Door 12");
        assertThat(lengths(Importer.open(awkward("hint-first-column.csv"), withColumns(Map.of(Role.LENGTH, "walk")))))
                .containsExactly(12.0, 30.0);
    }

    @Test
    void aDotGraphsSettingsAreItsOwnAndNotItsLayouts() throws URISyntaxException {
        assertThat(Importer.open(awkward("K.dot")).building().settings().k()).isEqualTo(1);
        assertThat(Importer.open(awkward("two-attr-lists.dot")).building().settings())
                .isEqualTo(Settings.BUILDING.withK(2).withSpeed(1.0));
    }

    @Test
    void hiddenPeopleAreRecordedAsLeftOut() throws URISyntaxException {
        assertThat(Importer.open(awkward("drawio-hidden-layer.drawio"))
                        .building()
                        .leftOut())
                .anyMatch(sentence -> sentence.contains("\"Annex\" (200 people)"));
    }

    @Test
    void aStrayByteSpoilsNoOtherName() throws URISyntaxException {
        Imported read = Importer.open(awkward("stray-byte.csv"), withRooms(awkward("stray-byte-rooms.csv")));

        assertThat(digest(read.building())).isEqualTo("Café 0-30, Büro 0-4, Hall; Café-Hall 12, Büro-Hall 5");
        assertThat(report(read)).contains("line 3");
    }

    @Test
    void lengthsThatTheCoordinatesContradictAreQuestioned() throws URISyntaxException {
        Imported read = Importer.open(awkward("miles-corridors.csv"), withRooms(awkward("miles-rooms.csv")));

        assertThat(lengths(read)).containsExactly(0.1, 0.05);
        assertThat(report(read)).contains("read as metres", "1600 times as far apart");
    }

    @Test
    void northIsUpAndDegreesAreProjected() throws URISyntaxException {
        ImportOptions stops = new ImportOptions(
                awkward("degrees-rooms.csv"),
                Map.of(Role.X, "stop_lon", Role.Y, "stop_lat"),
                null,
                null,
                0,
                null,
                null);
        for (Imported read : List.of(
                Importer.open(awkward("osmnx-degrees.graphml")),
                Importer.open(awkward("degrees-corridors.csv"), stops))) {
            assertThat(read.building().rooms())
                    .extracting(Room::position)
                    .containsExactly(new Point(0, 111.19), new Point(0, 0), new Point(111.19, 111.19));
        }
        Building gephi = Importer.open(awkward("gephi-y-up.graphml")).building();
        assertThat(gephi.room("North").position().y())
                .isLessThan(gephi.room("South").position().y());
    }

    @Test
    void aCutNamesItsCorridorAndItsPeople() throws URISyntaxException {
        Building offices = Repair.keepLargestPiece(
                        Importer.open(awkward("same-labels.csv")).building())
                .after();
        Building kept = Repair.keepLargestPiece(
                        Importer.open(awkward("make-tree-drops-people.csv")).building())
                .after();

        assertThat(offices.corridors()).extracting(Corridor::length).containsExactly(5.0, 5.0);
        assertThat(offices.leftOut()).singleElement().asString().containsPattern("103.* – .*101");
        assertThat(digest(kept)).isEqualTo("Lab 5-30, Hall, Door; Lab-Hall 12, Hall-Door 12");
        assertThat(kept.leftOut()).singleElement().asString().contains("2 rooms with 10–82 people");
    }

    /** networkx keeps a graph's data, and drops the defaults of its keys. */
    @Test
    void settingsAreWrittenAsTheGraphsData() throws IOException, URISyntaxException {
        Building building = Importer.open(awkward("names-and-settings.json")).building();
        Path file = folder.resolve("n.graphml");
        NetworkFormat.GRAPHML.save(building, file);

        assertThat(file).content(UTF_8).contains("<data key=\"g-k\">3</data>").doesNotContain("<default>");
        assertThat(Importer.open(file).building()).isEqualTo(building);
    }

    private static Path awkward(String name) throws URISyntaxException {
        return Path.of(AwkwardFilesTest.class.getResource("awkward/" + name).toURI());
    }
}
