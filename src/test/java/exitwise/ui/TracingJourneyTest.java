package exitwise.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.drawing.Examples;
import exitwise.edit.FloorEdits;
import exitwise.edit.Outlines;
import exitwise.edit.RoomEdits;
import exitwise.edit.StairEdits;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Tracing out of the usual order, and putting it right. */
@Tag("floors")
class TracingJourneyTest extends Journey {
    private static final Point STAIR = new Point(46, 22);

    @Test
    void aPictureWhoseScaleWasSkippedIsPointedOutUntilItIsSet() {
        Path file = folder.resolve("ground.png");
        Screenshots.write(RingFloor.picture(new AffineTransform()), file);
        willChoose(file);
        clickOn("#begin-floor-plan");
        settle();
        type(KeyCode.ESCAPE).drag(onScreen(new Point(5, 3))).dropTo(onScreen(new Point(15, 10)));
        settle();
        assertThat(textOf("#next-step")).contains("scale is not set");
        clickOn("#take-next-step");
        clickOn(onScreen(RingFloor.NORTH_WEST)).clickOn(onScreen(RingFloor.NORTH_EAST));
        awaitDialog();
        enter("#distance", "100");
        await(() -> workspace.building().scale() > 1);
        settle();
        assertThat(textOf("#next-step")).doesNotContain("scale");
    }

    @Test
    void corridorsWithNobodyInThemShowNoExit() {
        clickOn("#tool-corridor").drag(onScreen(new Point(-10, 6))).dropTo(onScreen(new Point(10, 6)));
        settle();
        assertThat(building().corridors()).hasSize(1);
        assertThat(fx(() -> Examples.words(window.canvas().frame().shapes())))
                .contains("Junction 1")
                .doesNotContain("A");
    }

    @Test
    void thePictureHoldsStillWhenTheFirstStairBringsTheFloorSwitcher() {
        open(TracedFloor.building());
        clickOn("#tool-stair");
        settle();
        Point2D spot = onScreen(STAIR);
        clickOn(spot);
        settle();
        assertThat(building().floors()).hasSize(2);
        assertThat(onScreen(STAIR).distance(spot)).isLessThan(1);
    }

    @Test
    void aClickOnAStairJoinsItToACorridorThatWasDrawnLater() {
        open(StairEdits.add(FloorEdits.add(TracedFloor.building(), 1), 0, STAIR, 1.2, 3.5));
        clickOn("#floor-1").clickOn("#tool-corridor");
        drag(onScreen(new Point(10, 15))).dropTo(onScreen(new Point(50, 15)));
        assertThat(RoomEdits.unjoined(building())).hasSize(1);
        settle();
        clickOn("#tool-stair").clickOn(onScreen(STAIR));
        assertThat(RoomEdits.unjoined(building())).isEmpty();
    }

    @Test
    void aFloorThatWasTracedBeforeItWasLinedUpFollowsItsPicture() {
        Building two = FloorEdits.duplicate(TracedFloor.building(), 0);
        Room before = FloorEdits.roomsOn(two, 1).stream()
                .filter(room -> !room.isJunction())
                .findFirst()
                .orElseThrow();
        open(two);
        clickOn("#floor-1");
        menu("line-up");
        settle();
        clickOn(onScreen(new Point(6, 3))).clickOn(onScreen(new Point(30, 3)));
        settle();
        clickOn(onScreen(new Point(6, 3))).clickOn(onScreen(new Point(54, 3)));
        settle();
        assertThat(building().rooms()).isEqualTo(two.rooms());
        clickOn("Move the drawing too");
        Room after = building().room(before.id());
        assertThat(after.outline().get(2).distanceTo(new Point(38, 22.5))).isLessThan(0.5);
        assertThat(after.max()).isCloseTo(4 * before.max(), within(4.0));
        assertThat(FloorEdits.allOn(building(), 1)
                        .corridorsIn(building())
                        .get(0)
                        .length())
                .isCloseTo(2 * FloorEdits.allOn(two, 1).corridorsIn(two).get(0).length(), within(0.2));
        assertThat(FloorEdits.roomsOn(building(), 0)).isEqualTo(FloorEdits.roomsOn(two, 0));
    }

    @Test
    void aCornerIsPulledOutOfAWallAndTakenAwayAgain() {
        open(TracedFloor.building());
        Room plain = building().room("r1");
        clickOn(at("r1")).drag(onScreen(new Point(6, 7.875))).dropTo(onScreen(new Point(2, 7.875)));
        settle();
        screenshot("floors-new-corner");
        assertThat(building().room("r1").outline()).hasSize(5);
        assertThat(Outlines.contains(building().room("r1").outline(), new Point(3, 7.875)))
                .isTrue();
        assertThat(building().room("r1").max()).isGreaterThan(plain.max());
        doubleClickOn(onScreen(building().room("r1").outline().get(4)));
        assertThat(building().room("r1")).isEqualTo(plain);
    }

    @Test
    void peopleTypedOverAWholeFloorGoToItsRoomsAndNotToItsJunctionsOrDoors() {
        open(TracedFloor.building());
        push(KeyCode.SHORTCUT, KeyCode.A).write("5-30").type(KeyCode.ENTER);
        assertThat(building().rooms())
                .filteredOn(room -> room.max() == 30)
                .extracting(Room::id)
                .containsExactly("r1", "r2", "r3", "r4", "r5");
    }
}
