package exitwise.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.graph.Flaws;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.ui.Journey;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("import")
class ImportJourneyTest extends Journey {
    private static final String CORRIDORS = """
            Library annex, ground floor

            From;To;Walk;Surface
            Foyer;West hall;14,5;tile
            Foyer;East hall;14,5;tile
            West hall;Café;9;tile
            West hall;Studio;9,5;wood
            West hall;Gallery;17;tile
            East hall;Gallery;18,5;tile
            East hall;Reading room;9;carpet
            East hall;Workshop;9,5;wood
            Workshop;East hall;11;wood
            Shed;Garden store;6;gravel
            """;
    private static final String ROOMS = """
            Room,Occupancy,X,Y
            Foyer,10,24,20
            West hall,0,10,16
            East hall,0,38,16
            Café,40,1,19
            Studio,15,4,8
            Gallery,60,23,5
            Reading room,30,47,19
            Workshop,20,44,8
            Shed,2,12,0
            Garden store,0,5,0
            """;

    @Test
    void twoTablesAreMappedCutToATreeAndSolved() throws IOException {
        start(Files.write(folder.resolve("annex.csv"), CORRIDORS.getBytes(Charset.forName("windows-1252"))));
        assertThat(textOf("#import-problem")).contains("numbers under \"Walk\"").doesNotContain("--column");
        assertThat(fx(() -> node("#import-accept").isDisabled())).isTrue();
        screenshot("import-1-unknown-column");

        pick("#import-length", "Walk");
        willChoose(Files.writeString(folder.resolve("annex rooms.csv"), ROOMS));
        click("#import-rooms");
        pick("#import-widen", "By 20% each way");
        assertThat(textOf("#import-report")).contains("1 loose piece").doesNotContain("that tree only");
        click("#import-make-tree");
        assertThat(textOf("#import-report"))
                .contains("East hall – Gallery", "with 1–3 people", "that tree only")
                .contains("the shortest stands", "Windows-1252", "1.2 m/s");
        screenshot("import-2-preview");

        answer("Import");
        await(() -> workspace.plans().current().get() != null
                && workspace.building().contains("Café"));
        settle();
        Building building = building();
        assertThat(Flaws.of(building).isNone()).isTrue();
        assertThat(building.rooms()).hasSize(8);
        assertThat(building.corridors()).contains(Corridor.of("East hall", "Workshop", 9.5));
        assertThat(building.room("Café").min()).isEqualTo(32);
        assertThat(building.name()).isEqualTo("annex");
        assertThat(fx(() -> workspace.document().isModified())).isTrue();
        screenshot("import-3-solved");
    }

    @Test
    void aLoopWithWidthsAndFloorsIsKeptAndARoomTableFillsItInOneStep() throws IOException {
        start(Files.writeString(folder.resolve("wing.csv"), """
                Room,Next room,Length,Width,Stair,Floor,Capacity,Exit
                Lab,Landing,6,0.9,,1,30,
                Studio,Landing,7,0.9,,1,12,
                Landing,Hall,9,1.2,yes,1,,
                Lab,Hall,14,0.8,yes,1,30,
                Hall,Door,3,1.8,,Ground,,
                Door,,,,,Ground,,yes
                """));
        assertThat(textOf("#import-report"))
                .contains("\"Width\" was read as each corridor's width", "\"Ground\", \"1\"");
        screenshot("import-4-floors");
        click("#import-all-roles");
        assertThat(lookup("#import-oneway").tryQuery()).isPresent();
        answer("Import");
        await(() -> workspace.building().contains("Landing"));
        Building imported = building();
        assertThat(imported.corridors()).hasSize(5);
        assertThat(imported.leftOut()).isEmpty();

        willChoose(Files.writeString(folder.resolve("people.csv"), "Name,Occupancy\nlab,10-45\nAttic,0-8\n"));
        menu("import-room-table");
        awaitDialog();
        settle();
        assertThat(textOf("#import-report")).contains("Matched 1 of 2 rows", "\"Attic\" (0–8 people)");
        screenshot("import-5-room-table");
        answer("Import");
        await(() -> workspace.building().room("Lab").max() == 45);
        assertThat(building().leftOut()).hasSize(1);

        menu("undo");
        assertThat(building()).isEqualTo(imported);
    }

    @Test
    void aCorrectedFileIsReadAgainAndCancellingChangesNothing() throws IOException {
        Building before = building();
        Path file = Files.writeString(folder.resolve("slip.csv"), "from,to,length\na,b,4\nb,c,\n");
        start(file);
        assertThat(textOf("#import-problem")).contains("Line 3", "has no length");

        Files.writeString(file, "from,to,length\na,b,4\nb,c,5\n");
        click("Read Again");
        assertThat(textOf("#import-report")).contains("3 places and 2 corridors");
        answer("Cancel");
        settle();
        assertThat(building()).isEqualTo(before);
    }

    @Test
    void theTemplateImportsAsItIs() {
        Path template = folder.resolve("template.xlsx");
        willChoose(template);
        menu("import-template");
        settle();
        start(template);
        answer("Import");
        await(() -> workspace.building().contains("101"));
        assertThat(building().room("101").max()).isEqualTo(30);
    }

    @Test
    void aFileThatCannotBeReadSaysWhatItIs() throws IOException {
        willChoose(Files.writeString(folder.resolve("graph.xml"), "<gexf/>"));
        menu("import");
        assertThat(awaitDialog()).contains("graph.xml", "GEXF");
    }

    private void start(Path file) {
        willChoose(file);
        menu("import");
        awaitDialog();
        settle();
    }

    private Node node(String query) {
        return lookup(query).query();
    }

    private void click(String query) {
        clickOn(fx(() -> node(query)));
        settle();
    }

    private void pick(String choice, String entry) {
        click(choice);
        var cells = fx(() -> lookup(".combo-box-popup .list-cell")
                .match(node -> node instanceof ListCell<?> cell && entry.equals(cell.getText()) && cell.isVisible()));
        await(() -> cells.tryQuery().isPresent());
        clickOn(fx(() -> cells.<Node>query()));
        settle();
    }
}
