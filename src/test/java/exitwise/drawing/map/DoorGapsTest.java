package exitwise.drawing.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.io.read.ifc.IfcFile;
import exitwise.io.read.ifc.IfcSketch;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoorGapsTest {
    @Test
    void aJunctionInAWallLeavesAGapAsWideAsItsDoor(@TempDir Path folder) {
        IfcSketch sketch =
                new IfcSketch().storey("Level 0", 0).space("Office", 0, 0, 4, 4).space("Store", 4.2, 0, 8.2, 4);
        Building building = IfcFile.open(
                        sketch.door(4.1, 2, 90, 0.9).door(-0.1, 2, 90, 1.2).writeTo(folder))
                .joined();
        assertThat(wallLength(building, "Office")).isCloseTo(16 - 0.9 - 1.2, within(0.01));
        assertThat(wallLength(building, "Store")).isCloseTo(16 - 0.9, within(0.01));
    }

    @Test
    void theSeamThatJoinsACourtyardToItsOutlineIsNoWall() {
        double[] xys = {0, 0, 9, 0, 9, 9, 0, 9, 0, 3, 3, 3, 3, 6, 6, 6, 6, 3, 3, 3, 0, 3};
        List<Point> ring = IntStream.range(0, xys.length / 2)
                .mapToObj(i -> new Point(xys[2 * i], xys[2 * i + 1]))
                .toList();
        Room cloister = Room.junction("cloister").withPosition(new Point(1, 1)).withOutline(ring);
        assertThat(wallLength(Building.of(Settings.BUILDING, List.of(cloister), List.of()), "cloister"))
                .isEqualTo(36 + 12);
    }

    private static double wallLength(Building building, String id) {
        double length = 0;
        for (Picture.Walled room : Picture.of(building, null).walled()) {
            for (List<Point> run : room.index() == building.indexOf(id) ? room.walls() : List.<List<Point>>of()) {
                for (int i = 1; i < run.size(); i++) {
                    length += run.get(i - 1).distanceTo(run.get(i));
                }
            }
        }
        return length;
    }
}
