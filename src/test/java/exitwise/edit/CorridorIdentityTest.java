package exitwise.edit;

import static org.assertj.core.api.Assertions.assertThat;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CorridorIdentityTest {
    private static final Corridor FIRST =
            Corridor.of("a", "b", 4).withWidth(2.0).withOneWay(true);
    private static final Corridor TWIN = FIRST.copyBetween("a", "b");
    private static final Building TWINS = Building.of(
            Settings.BUILDING,
            List.of(
                    Room.of("a", 1, 2).withPosition(new Point(0, 0)),
                    Room.junction("b").withPosition(new Point(10, 0))),
            List.of(FIRST, TWIN));
    private static final Selection SECOND = Selection.ofCorridor(TWIN);

    @Test
    void anEditOfOneParallelCorridorLeavesTheOther() {
        assertThat(Structure.delete(TWINS, SECOND).corridors())
                .map(Corridor::identity)
                .containsExactly(FIRST.identity());
        Building retyped = Lengths.type(TWINS, SECOND, 9);
        assertThat(retyped.corridors()).containsExactly(FIRST, TWIN.withLength(9));
        assertThat(SECOND.corridorsIn(retyped)).containsExactly(TWIN.withLength(9));
    }

    @Test
    void noEditDropsAWidthOrADirection() {
        Building following = Lengths.follow(TWINS, SECOND, true);
        for (Building edited : List.of(
                following,
                Structure.move(following, Set.of("b"), 1, 1),
                Lengths.calibrate(following, new Point(0, 0), new Point(1, 0), 2),
                Lengths.tidy(following, 0),
                Structure.split(TWINS, TWIN, new Point(5, 0)),
                Clipping.of(TWINS, SECOND, 0).pasteInto(TWINS, 0, new Point(0, 9)))) {
            assertThat(edited.corridors()).allMatch(corridor -> corridor.isOneWay() && corridor.width() == 2);
        }
    }
}
