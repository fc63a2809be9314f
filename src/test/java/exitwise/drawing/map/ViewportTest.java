package exitwise.drawing.map;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.drawing.paint.Bounds;
import exitwise.model.Point;
import org.junit.jupiter.api.Test;

class ViewportTest {
    private static final Viewport VIEW = new Viewport(800, 600, 4, -10, 30);

    @Test
    void zoomingKeepsThePlaceUnderThePointerAndResizingKeepsTheCentre() {
        assertThat(VIEW.zoomed(2, 120, 80).toDrawing(120, 80)).isEqualTo(new Point(20, 50));
        assertThat(VIEW.resized(400, 1000).toDrawing(200, 500)).isEqualTo(VIEW.toDrawing(400, 300));
        assertThat(VIEW.panned(8, -4).toPixels(new Point(20, 50))).isEqualTo(new Point(128, 76));
    }

    @Test
    void fittingFillsTheAreaAndCentresALonePoint() {
        Bounds area = new Bounds(100, 100, 600, 400);
        assertThat(Viewport.fitting(new Bounds(0, 0, 30, 0), 800, 600, area).toPixels(new Point(30, 0)))
                .isEqualTo(new Point(700, 300));
        assertThat(Viewport.fitting(new Bounds(7, 7, 0, 0), 800, 600, area).toPixels(new Point(7, 7)))
                .isEqualTo(new Point(400, 300));
    }
}
