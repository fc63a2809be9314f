package exitwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.edit.NetworkGenerator;
import exitwise.model.Corridor;
import exitwise.model.Room;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("editor")
class TablesJourneyTest extends Journey {
    @Test
    void rowsArePastedSortedSelectedAndEdited() {
        clickOn("Corridors");
        paste("#corridors", "From\tTo\tLength\nLab\tHall\t12,5\nHall\tRoom 10\t4\nHall\tRoom 9\t7\n");
        clickOn("Rooms");
        paste("#rooms", "Lab\t5\t30\nroom 9\t2\t8\nRoom 10\t1\t40\n");
        assertThat(solution().plan().building().rooms()).extracting(Room::max).containsExactly(30.0, 0.0, 40.0, 8.0);

        clickOn(inRooms("Name"));
        settle();
        assertThat(fx(() -> rooms().getItems().stream().map(Room::name).toList()))
                .containsExactly("Hall", "Lab", "Room 9", "Room 10");
        clickOn(inRooms("Lab"));
        assertThat(textOf("#selection")).contains("Lab");

        doubleClickOn(inRooms("30")).write("2").type(KeyCode.ENTER);
        screenshot("editor-table");
        assertThat(textOf("#notice")).contains("above the max");
        write("2,5").type(KeyCode.ENTER);
        settle();
        assertThat(building().rooms().get(0).max()).isEqualTo(22.5);
        assertThat(textOf("#rooms")).contains("22.5", "Exit A");

        clickOn("#tool-select").clickOn(at(building().rooms().get(3).id()));
        settle();
        assertThat(fx(() -> List.copyOf(rooms().getSelectionModel().getSelectedItems())))
                .extracting(Room::name)
                .containsExactly("Room 9");
    }

    @Test
    void manyRoomsAreEditedAtOnce() {
        open(NetworkGenerator.generate(NetworkGenerator.Shape.PATH, 6, 1));
        push(KeyCode.SHORTCUT, KeyCode.A);
        enter("#max", "70");
        enter("#length", "9");
        screenshot("editor-many");
        assertThat(building().rooms()).extracting(Room::max).containsOnly(70.0);
        assertThat(building().rooms().stream().map(Room::min).distinct()).hasSizeGreaterThan(1);
        assertThat(building().corridors()).extracting(Corridor::length).containsOnly(9.0);
    }

    private void paste(String table, String rows) {
        fx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, rows)));
        settle();
        clickOn(table).push(KeyCode.SHORTCUT, KeyCode.V);
        settle();
    }

    private TableView<Room> rooms() {
        return lookup("#rooms").queryTableView();
    }

    private Node inRooms(String text) {
        return fx(() -> from(rooms()).lookup(text).match(Node::isVisible).<Node>query());
    }
}
