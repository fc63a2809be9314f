package exitwise.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.io.read.source.ImportOptions;
import exitwise.model.Corridor;
import exitwise.model.Room;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookImportTest extends ImportCase {
    @Test
    void sheetsAreKnownByWhatTheyHold() throws IOException {
        Imported read = Importer.open(workbook("building.bin", book -> {
            row(book.newWorksheet("Notes"), 0, "Surveyed in spring");
            Worksheet rooms = book.newWorksheet("Sheet2");
            row(rooms, 0, "Room", "People");
            row(rooms, 1, 101, "5–30");
            row(rooms, 2, "102", 12);
            Worksheet corridors = book.newWorksheet("Sheet3");
            row(corridors, 0, "East wing");
            row(corridors, 2, null, "From", "To", "Length");
            row(corridors, 3, null, "101", 102, 1.234);
            row(corridors, 4, null, 102, 103, "4,5");
        }));
        assertThat(read.building().rooms())
                .containsExactly(Room.of("101", 5, 30), Room.of("102", 12, 12), Room.junction("103"));
        assertThat(read.building().corridors())
                .containsExactly(Corridor.of("101", "102", 1.234), Corridor.of("102", "103", 4.5));
        assertThat(report(read)).contains("skipped \"Notes\"");
    }

    @Test
    void aPageChoosesTheSheetOfCorridors() throws IOException {
        Path file = workbook("floors.xlsx", book -> {
            for (int floor = 1; floor <= 2; floor++) {
                Worksheet sheet = book.newWorksheet("Floor " + floor);
                row(sheet, 0, "from", "to", "length");
                row(sheet, 1, "a", "b", floor);
            }
        });
        assertThat(report(Importer.open(file))).contains("skipped \"Floor 2\"", "--page");
        assertThat(Importer.open(file).building().leftOut())
                .singleElement()
                .asString()
                .contains("Floor 2");
        assertThat(lengths(Importer.open(file, withPage(2)))).containsExactly(2.0);
        assertThat(refusal(file, withPage(3))).contains("no page 3");
    }

    @Test
    void aWorkbookMayBeTheRoomTable() throws IOException {
        Path rooms = workbook("rooms.xlsx", book -> {
            Worksheet sheet = book.newWorksheet("List");
            row(sheet, 0, "id", "min", "max");
            row(sheet, 1, "a", 1, 2);
        });
        assertThat(Importer.open(file("c.csv", "from,to\na,b"), withRooms(rooms))
                        .building()
                        .room("a"))
                .isEqualTo(Room.of("a", 1, 2));
    }

    @Test
    void aRangeThatBecameADateIsNotTakenForANumber() throws IOException {
        Path file = workbook("dates.xlsx", book -> {
            Worksheet sheet = book.newWorksheet("Rooms");
            row(sheet, 0, "room", "next", "length", "people");
            row(sheet, 1, "a", "b", 3);
            sheet.value(1, 3, LocalDate.of(2025, 5, 30));
            sheet.style(1, 3).format("d-mmm").set();
        });
        assertThat(refusal(file, ImportOptions.NONE)).contains("Sheet \"Rooms\", row 2", "\"2025-05-30\", a date");
    }

    @Test
    void aFormulaWithNoSavedValueIsNotTakenForABlank() throws IOException {
        Path file = workbook("formula.xlsx", book -> {
            Worksheet sheet = book.newWorksheet("Corridors");
            row(sheet, 0, "from", "to", "length");
            row(sheet, 1, "a", "b");
            sheet.formula(1, 2, "2*3");
        });
        assertThat(refusal(file, ImportOptions.NONE)).contains("\"=2*3\"");
    }

    @Test
    void idsThatShowAsTwoNumbersAreTwoRooms() throws IOException {
        Path file = workbook("ids.xlsx", book -> {
            Worksheet sheet = book.newWorksheet("Corridors");
            row(sheet, 0, "from", "to", "length");
            row(sheet, 1, "Ground floor");
            sheet.range(1, 0, 1, 2).merge();
            row(sheet, 2, 1.1, 1.1, 4);
            sheet.style(2, 1).format("0.00").set();
        });

        assertThat(digest(Importer.open(file).building())).isEqualTo("1.1, 1.10; 1.1-1.10 4");
    }

    @Test
    void eachFloorMayHaveItsOwnSheetOfRooms() throws IOException {
        Path file = workbook("floors.xlsx", book -> {
            Worksheet corridors = book.newWorksheet("Corridors");
            row(corridors, 0, "from", "to", "length");
            row(corridors, 1, "a", "b", 4);
            for (String room : List.of("a", "b")) {
                Worksheet sheet = book.newWorksheet("Floor " + room);
                row(sheet, 0, "room", "max");
                row(sheet, 1, room, 9);
            }
        });

        assertThat(digest(Importer.open(file).building())).isEqualTo("a 0-9, b 0-9; a-b 4");
    }

    @Test
    void aFormulasResultHasTheFifteenDigitsThatASpreadsheetShows() throws URISyntaxException {
        Path file = Path.of(getClass().getResource("awkward/formula-id.xlsx").toURI());

        assertThat(digest(Importer.open(file).building())).isEqualTo("1.2, h, x; 1.2-h 3, 1.2-x 3");
    }

    @Test
    void peopleShownInThousandsAreNotTakenForSoFew() throws IOException {
        Path file = workbook("k.xlsx", book -> {
            Worksheet sheet = book.newWorksheet("Rooms");
            row(sheet, 0, "room", "next", "length", "max");
            row(sheet, 1, "a", "b", 3, 1200);
            sheet.style(1, 3).format("0.0,\\k").set();
        });

        assertThat(digest(Importer.open(file).building())).startsWith("a 0-1200,");
    }

    private Path workbook(String name, Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Workbook book = new Workbook(bytes, "Test", null);
        fill.accept(book);
        book.finish();
        return file(name, bytes.toByteArray());
    }

    private static void row(Worksheet sheet, int row, Object... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                sheet.value(row, column, number);
            } else if (cells[column] instanceof String text) {
                sheet.value(row, column, text);
            }
        }
    }
}
