package exitwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.drawing.Examples;
import exitwise.model.Room;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("editor")
class RoomNumberJourneyTest extends Journey {
    @BeforeEach
    void openWing() {
        open(Examples.wing());
    }

    @Test
    void aRoomNumberTypedOverARoomIsQuestionedAndEnterTakesItAsTheName() {
        clickOn(at("lab")).write("5101").type(KeyCode.ENTER);
        settle();
        assertThat(building().room("lab").max()).isEqualTo(30);
        screenshot("panels-room-number");
        type(KeyCode.ENTER);
        assertThat(building().room("lab")).extracting(Room::label, Room::max).containsExactly("5101", 30.0);
    }

    @Test
    void aLargeCountInTheTableStandsOnceItIsConfirmed() {
        clickOn("Rooms");
        settle();
        doubleClickOn(fx(
                        () -> from(lookup("#rooms").<Node>query()).lookup("120").<Node>query()))
                .write("5101")
                .type(KeyCode.ENTER);
        settle();
        assertThat(building().room("gym").max()).isEqualTo(120);
        clickOn("5101 people");
        assertThat(building().room("gym")).extracting(Room::label, Room::max).containsExactly("Gym", 5101.0);
    }

    @Test
    void aPastedOneIsPointedOut() {
        clickOn("Rooms");
        fx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "Lab\t5101\n")));
        settle();
        clickOn("#rooms").push(KeyCode.SHORTCUT, KeyCode.V);
        settle();
        assertThat(textOf("#notice")).contains("Lab", "room number");
        clickOn("Undo the paste");
        assertThat(building().room("lab").max()).isEqualTo(30);
    }

    @Test
    void anyNumberFrom100IsQuestionedOverARoomButNotInItsField() {
        clickOn(at("gym")).write("205").type(KeyCode.ENTER);
        settle();
        assertThat(textOf("#notice")).contains("205", "Gym");
        assertThat(building().room("gym").max()).isEqualTo(120);
        enter("#max", "205");
        assertThat(building().room("gym").max()).isEqualTo(205);
    }
}
