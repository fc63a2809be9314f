package exitwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.drawing.Examples;
import exitwise.drawing.TwoFloors;
import exitwise.drawing.map.Picture;
import exitwise.drawing.map.Viewport;
import exitwise.model.Floor;
import exitwise.model.Point;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;

class FloorSwitcherJourneyTest extends Journey {
    @Test
    void floorsAreChosenByMouseKeysAndMenuAndTheViewStaysPut() {
        open(TwoFloors.building());
        Viewport view = fx(() -> window.canvas().frame().viewport());
        clickOn("#floor-1");
        assertThat(shown()).isEqualTo(1);
        assertThat(fx(() -> window.canvas().frame().viewport())).isEqualTo(view);
        clickOn(onScreen(new Point(1, 1)));
        assertThat(fx(() -> workspace.selection().get().rooms())).containsExactly("office");

        push(KeyCode.SHORTCUT, KeyCode.PAGE_DOWN);
        assertThat(shown()).isZero();
        push(KeyCode.F3);
        assertThat(shown()).isEqualTo(Picture.ALL_FLOORS);
        screenshot("floors-overview");
        menu("all-floors");
        assertThat(shown()).isZero();
        fx(() -> window.canvas().revealRoom("studio"));
        assertThat(shown()).isEqualTo(1);

        Path file = folder.resolve("upper.svg");
        willChoose(file);
        menu("export-floor-svg");
        await(() -> file.toFile().exists());
        assertThat(file).content().contains("Corner house · Floor 2").doesNotContain(">Shop<");
    }

    @Test
    void theFloorOnShowOutlastsEditsAndTheSwitcherGoesWithTheSecondFloor() {
        open(TwoFloors.building());
        fx(() -> workspace.floor().set(1));
        fx(() -> workspace.document().apply("Add Basement", building -> {
            List<Floor> floors = building.floors();
            return building.withFloors(
                    List.of(new Floor("b", "Basement", null), floors.get(0), floors.get(1)),
                    building.rooms(),
                    building.corridors());
        }));
        assertThat(shown()).isEqualTo(2);
        fx(() -> workspace.document().undo());
        assertThat(shown()).isEqualTo(1);
        assertThat(fx(() -> lookup("#floor-switcher").query().isVisible())).isTrue();

        open(Examples.wing());
        assertThat(shown()).isZero();
        assertThat(fx(() -> lookup("#floor-switcher").query().isVisible())).isFalse();
    }

    @Test
    void theCanvasKeepsPaintingWhenAnOverlayMovesANodeOverIt() {
        open(TwoFloors.building());
        AtomicInteger paints = new AtomicInteger();
        fx(() -> {
            Label caption = new Label("Caption");
            window.addOverCanvas(caption);
            window.canvas().addOverlay((picture, frame) -> {
                paints.incrementAndGet();
                StackPane.setAlignment(caption, picture.floor() == Picture.ALL_FLOORS ? Pos.TOP_RIGHT : Pos.TOP_LEFT);
                return List.of();
            });
        });
        settle();
        fx(() -> workspace.floor().set(Picture.ALL_FLOORS));
        settle();
        int before = paints.get();
        fx(() -> window.canvas().zoom(2, 100, 100));
        settle();
        assertThat(paints.get()).isGreaterThan(before);
    }

    private int shown() {
        settle();
        return fx(() -> window.canvas().picture().floor());
    }
}
