package exitwise.ui.playback;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.checks.TwoStairs;
import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import exitwise.drawing.style.Palette;
import exitwise.model.Building;
import exitwise.model.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class CutOffMarksTest {
    @Test
    void theWallsAndTheCorridorOfAPlaceThatIsCutOffAreDrawnOnItsFloor() {
        List<Point> walls = List.of(new Point(15, 9), new Point(25, 9), new Point(25, 15), new Point(15, 15));
        Building real =
                TwoStairs.building().withEachRoom(room -> room.id().equals("Store") ? room.withOutline(walls) : room);
        Building variant = real.withGraph(
                real.rooms().stream().filter(room -> !room.id().equals("Store")).toList(),
                real.corridors().stream()
                        .filter(way -> !way.from().equals("Store"))
                        .toList());
        assertThat(shapes(real, variant, 1))
                .singleElement()
                .isInstanceOfSatisfying(
                        Shape.Strokes.class,
                        strokes -> assertThat(strokes.runs()).map(List::size).containsExactly(5, 2));
        assertThat(shapes(real, variant, 0)).isEmpty();
    }

    private static List<Shape> shapes(Building real, Building variant, int floor) {
        Picture picture = Picture.of(variant, null, floor);
        Look look = Look.of(Palette.LIGHT);
        return new CutOffMarks(real, variant).shapes(picture, picture.frame(picture.fit(800, 600, look), look));
    }
}
