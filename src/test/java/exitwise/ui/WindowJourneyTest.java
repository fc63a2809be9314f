package exitwise.ui;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.edit.NetworkGenerator;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("window")
class WindowJourneyTest extends Journey {
    @Test
    void theWheelZoomsAtThePointer() {
        fx(() -> workspace.settings().autoSolve().set(false));
        open(NetworkGenerator.generate(NetworkGenerator.Shape.RANDOM, 30, 1));
        Point2D before = at("v3");
        double zoom = fx(() -> window.canvas().viewport().get().zoom());
        moveTo(before).scroll(3, VerticalDirection.UP);
        settle();
        screenshot("window-zoomed");
        assertThat(fx(() -> window.canvas().viewport().get().zoom())).isNotEqualTo(zoom);
        assertThat(at("v3").distance(before)).isLessThan(2);
    }
}
