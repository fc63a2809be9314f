package exitwise.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.graph.RoomUse;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RoomEditsTest {
    private static final Building GROUND = Storeys.groundFloor();
    private static final Selection ROOM = Selection.ofRoom("r1");

    @Test
    void anOutlinedRoomGetsItsPeopleItsNameAndItsWayOut() {
        assertThat(GROUND.room("r1")).extracting(Room::label, Room::max).containsExactly("101", 31.0);
        assertThat(Storeys.corridorsAt(GROUND, "r1"))
                .extracting(Corridor::to, Corridor::length, Corridor::width)
                .containsExactly(tuple("Junction 3", 4.5, null));
        assertThat(Storeys.corridorsAt(GROUND, "Junction 3"))
                .extracting(Corridor::width)
                .containsExactly(2.0, 2.0, null);
    }

    @Test
    void roomsThatFaceEachOtherShareAJunction() {
        Placed facing =
                RoomEdits.outline(GROUND, 0, Outlines.rectangle(new Point(4.4, 1), new Point(12.4, 6)), RoomUse.OFFICE);
        assertThat(Storeys.corridorsAt(facing.building(), facing.id()))
                .extracting(Corridor::to)
                .containsExactly("Junction 3");
    }

    @Test
    void aHallwayMeetsThoseThatItCrossesAndTheJunctionsThatItPasses() {
        Building ends = GROUND;
        for (Point at : List.of(new Point(20, -9), new Point(20, 9), new Point(20.2, 5))) {
            ends = Structure.addJunction(ends, 0, at);
        }
        Building crossed = Crossings.connect(ends, "Junction 4", "Junction 5", 1.5);
        assertThat(Storeys.corridorsAt(crossed, "Junction 7"))
                .extracting(Corridor::width)
                .containsExactly(2.0, 2.0, 1.5, 1.5);
        assertThat(Storeys.corridorsAt(crossed, "Junction 6")).hasSize(2);
    }

    @Test
    void namesCountOnFromTheLastWithItsZeros() {
        Building next = Storeys.classroom(Storeys.classroom(Values.name(GROUND, ROOM, "B.009"), 0, 12), 0, 20);
        assertThat(List.of(next.room("r2").label(), next.room("r3").label())).containsExactly("B.010", "B.011");
    }

    @Test
    void peopleFollowTheUseTheWallsAndTheScaleUntilANumberIsTyped() {
        assertThat(maxima(GROUND)).containsExactly(5.0, 46.0, 121.0);
        Building typed = Values.people(GROUND, ROOM, null, "24");
        assertThat(maxima(typed)).containsOnly(24.0);
        assertThat(RoomEdits.peopleFromArea(typed, ROOM)).isEqualTo(GROUND);
    }

    @Test
    void wallsThatCrossAreRefused() {
        assertThatThrownBy(() -> RoomEdits.reshape(
                        GROUND,
                        "r1",
                        List.of(new Point(4, -8), new Point(12, -1), new Point(12, -8), new Point(4, -1))))
                .hasMessageContaining("cross");
    }

    @Test
    void aRoomDrawnBeforeItsHallwayIsJoinedLater() {
        Building loose = Storeys.hallway(Storeys.classroom(Document.newBuilding(), 0, 4), 0);
        assertThat(RoomEdits.unjoined(loose)).extracting(Room::id).containsExactly("r1");
        assertThat(RoomEdits.unjoined(RoomEdits.join(loose, ROOM))).isEmpty();
    }

    @Test
    void aDividedHallSharesItsPeopleByFlowAndItsAreaByNearness() {
        Building hall = Values.people(Storeys.door(GROUND, 0, 8, -9, ExitRule.EXISTING), ROOM, "19", "190");
        Building divided = RoomEdits.divide(hall, "r1");
        assertThat(List.of(divided.room("r1"), divided.room("r2")))
                .extracting(Room::label, Room::min, Room::max, room -> Outlines.squareMetres(room.outline(), 1))
                .containsExactly(tuple("101 (1)", 7.0, 70.0, 28.0), tuple("101 (2)", 12.0, 120.0, 28.0));
        assertThat(Storeys.corridorsAt(divided, "d2"))
                .extracting(Corridor::from, Corridor::width)
                .containsExactly(tuple("r2", 1.5));
    }

    /** Doors that face each other lie on one circle, where a triangulation of them is degenerate. */
    @Test
    void sectionsCoverAHallWhoseDoorsFaceEachOther() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Point corner = new Point(random.nextInt(-300, 300) / 10.0, random.nextInt(-300, 300) / 10.0);
            double depth = random.nextInt(50, 200) / 10.0;
            Building hall = RoomEdits.outline(
                            Document.newBuilding(),
                            0,
                            Outlines.rectangle(corner, corner.plus(20, depth)),
                            RoomUse.CHAIRS)
                    .building();
            double first = random.nextInt(10, 60) / 20.0;
            for (double along : List.of(first, first + 4.7, first + 9.4, first + 14.1)) {
                for (double across : List.of(-1.0, depth + 1)) {
                    hall = DoorEdits.add(hall, "r1", corner.plus(along, across), ExitRule.EXISTING, null);
                }
            }
            assertThat(RoomEdits.divide(hall, "r1").rooms().stream()
                            .mapToDouble(room -> Outlines.squareMetres(room.outline(), 1))
                            .sum())
                    .isCloseTo(20 * depth, within(0.05));
        }
    }

    @Test
    void aDoorToADeadEndIsNoWayOutOfAHall() {
        Building store = Structure.connect(Structure.addJunction(GROUND, 0, new Point(8, -12)), "r1", "Junction 4");
        assertThatThrownBy(() -> RoomEdits.divide(store, "r1")).hasMessageContaining("two ways out");
    }

    @Test
    void aRoomBehindAnotherIsLeftThroughThatRoomAndItsDoor() {
        List<Point> behind = Outlines.rectangle(new Point(4, -14), new Point(12, -8));
        Placed inner = RoomEdits.outline(Storeys.groundFloor(), 0, behind, RoomUse.OFFICE);
        assertThat(Storeys.corridorsAt(inner.building(), inner.id()))
                .extracting(Corridor::to)
                .containsExactly("r1");
    }

    @Test
    void aWayThatOnlyCutsANeighboursCornerStillLeadsToTheHallway() {
        Building row = Storeys.classroom(Storeys.classroom(Storeys.groundFloor(), 0, 22), 0, 30);
        assertThat(Storeys.corridorsAt(row, "r3")).extracting(Corridor::to).containsExactly("Junction 2");
    }

    /** Returns the room's max as an office, made half as deep again, and at twice the scale. */
    private static List<Double> maxima(Building building) {
        return List.of(
                        RoomEdits.use(building, ROOM, RoomUse.OFFICE),
                        RoomEdits.reshape(building, "r1", Outlines.rectangle(new Point(4, -11.5), new Point(12, -1))),
                        Lengths.calibrate(building, new Point(0, 0), new Point(1, 0), 2))
                .stream()
                .map(changed -> changed.room("r1").max())
                .toList();
    }
}
