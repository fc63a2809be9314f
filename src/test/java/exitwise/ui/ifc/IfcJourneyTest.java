package exitwise.ui.ifc;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.io.read.ifc.IfcSketch;
import exitwise.model.Building;
import exitwise.model.Room;
import exitwise.ui.Journey;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class IfcJourneyTest extends Journey {
    @Test
    void theGuessesAreChangedAndTheModelSolves() {
        choose(new IfcSketch().twoStoreys().writeTo(folder));
        awaitReview();
        assertThat(textOf("#ifc-summary")).isEqualTo("2 floors, 6 spaces and 1 exit, with up to 46 people");
        clickOn("#ifc-door-1");
        settle();
        screenshot("ifc-exits");
        clickOn("#ifc-people");
        settle();
        clickOn("#ifc-use-office");
        settle();
        enter("#ifc-area-office", "4");
        clickOn("#ifc-leave");
        screenshot("ifc-people");
        assertThat(textOf("#ifc-summary")).isEqualTo("2 floors, 5 spaces and 2 exits, with up to 50 people");
        answer("Import");
        settle();
        assertThat(building().settings().k()).isEqualTo(2);
        assertThat(building().leftOut()).singleElement().asString().contains("Loft");
        assertThat(solution()).isNotNull();
    }

    @Test
    void peopleWithNoWayOutStayInViewUnlessTheUserSaysOtherwise() {
        choose(new IfcSketch().twoStoreys().writeTo(folder));
        awaitReview();
        answer("Import");
        settle();
        assertThat(building().rooms()).extracting(Room::label).contains("Loft");
        assertThat(building().leftOut()).isEmpty();
    }

    @Test
    void aModelWithNoSpacesSaysSoAndChangesNothing() {
        Building before = building();
        choose(new IfcSketch().storey("Level 0", 0).writeTo(folder));
        settle();
        assertThat(awaitDialog()).contains("has no spaces");
        answer("OK");
        assertThat(building()).isSameAs(before);
    }

    @Test
    void theProgressOfReadingCanBeSeen() {
        interact(() -> new ReadingDialog("model.ifc", workspace.dialogs(), () -> {}).reached("Reading the file", 0.5));
        settle();
        screenshot("ifc-progress");
        // A window manager's frame may take its height out of the dialog's, and the bar must not be what gives.
        assertThat(fx(() -> lookup("#ifc-progress").query().minHeight(-1))).isGreaterThan(3);
        answer("Cancel");
    }

    private void choose(Path file) {
        willChoose(file);
        menu("import");
    }

    private void awaitReview() {
        await(() -> lookup("#ifc-accept").tryQuery().isPresent());
        settle();
    }
}
