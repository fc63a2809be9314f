package exitwise.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import exitwise.io.convert.NetworkFormat;
import exitwise.io.read.draft.Draft;
import exitwise.io.read.source.ImportOptions;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A room table that is read into a building. */
class RoomTableTest extends ImportCase {
    private static final Building DRAWN = Building.of(
            Settings.BUILDING,
            List.of(
                    Room.of("r1", 0, 1).withLabel("Lab").withPosition(new Point(1, 2)),
                    Room.of("r2", 0, 2).withLabel("Office"),
                    Room.of("r3", 0, 3).withLabel("Office"),
                    Room.junction("j")),
            List.of(Corridor.of("r1", "j", 4).withWidth(1.0)));

    @Test
    void rowsMatchByIdOrNameAndTheRestIsReported() {
        Draft.Result result =
                into(DRAWN, "Room,People,X,Y,Delay\nLAB,5-30,9,9,20\nr2,7,,,\nOffice,4,,,\nAttic,0-12,,,\nLift,0,,,\n");

        assertThat(result.building().rooms())
                .containsExactly(
                        DRAWN.room("r1").withRange(5, 30).withDelay(20.0),
                        DRAWN.room("r2").withRange(7, 7),
                        DRAWN.room("r3"),
                        DRAWN.room("j"));
        assertThat(result.building().corridors()).isEqualTo(DRAWN.corridors());
        assertThat(result.building().leftOut())
                .singleElement()
                .asString()
                .contains("\"Office\" (4 people, the name of 2 rooms)", "\"Attic\" (0–12 people)");
        assertThat(result.notes().toString())
                .contains("Matched 2 of 5 rows", "without people: \"Lift\"", "the table lacks: \"Office\"");
    }

    @Test
    void aLossIsForgottenOnceItsRoomIsDrawnAndTheTableReadAgain() {
        String table = "Room,Max\nLab,30\nAttic,12\n";
        Building mended = into(DRAWN, table)
                .building()
                .withEachRoom(room -> room.id().equals("r3") ? room.withLabel("Attic") : room);

        assertThat(mended.leftOut()).hasSize(1);
        assertThat(into(mended, table).building().leftOut()).isEmpty();
    }

    @Test
    void aTableOfAnotherBuildingIsRefused() {
        assertThatThrownBy(() -> into(DRAWN, "Room,Max\nAttic,12\n")).hasMessageContaining("No row names one room");
    }

    @Test
    void aSavedBuildingTakesARoomTableAsItOpens() throws IOException {
        Path saved = folder.resolve("drawn.json");
        NetworkFormat.JSON.save(DRAWN, saved);

        Imported read = Importer.open(saved, withRooms(file("rooms.csv", "Room,Min,Max\nLab,5,30\n")));

        assertThat(read.building().room("r1")).isEqualTo(DRAWN.room("r1").withRange(5, 30));
        assertThat(report(read)).contains("Matched 1 of 1 row").doesNotContain("ignored");
    }

    @Test
    void aPlanIsForItsOwnPeopleAndTakesNoRoomTable() {
        Path plan = file("plan.json", "{\"format\": \"exitwise-plan\"}");

        assertThat(refusal(plan, withRooms(file("rooms.csv", "Room,Max\nLab,30\n"))))
                .contains("--rooms", "convert");
    }

    @Test
    void aModelTakesARoomTableAsItOpens() throws URISyntaxException {
        Path model =
                Path.of(getClass().getResource("/exitwise/ifc/two-storeys.ifc").toURI());

        Imported read = Importer.open(model, withRooms(file("rooms.csv", "Room,Max\nClassroom,33\n")));

        assertThat(read.building().room("Classroom").max()).isEqualTo(33);
    }

    private Draft.Result into(Building building, String table) {
        return Importer.roomsFor(building, file("rooms.csv", table), ImportOptions.NONE)
                .build();
    }
}
