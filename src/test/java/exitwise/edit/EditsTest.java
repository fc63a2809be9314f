package exitwise.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import exitwise.model.Edge;
import exitwise.model.ExitRule;
import exitwise.model.Network;
import exitwise.model.Point;
import exitwise.model.Settings;
import exitwise.model.Vertex;
import exitwise.text.LengthUnit;
import exitwise.text.Units;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditsTest {
    private static final Units METRES = Units.metric(Settings.BUILDING);

    /** A typed corridor from the lab to a junction, and a drawn one from there to room 9. */
    private static final Network WING = Network.of(
            Settings.BUILDING,
            List.of(
                    Vertex.room("a", 5, 30).withLabel("Lab").withPosition(new Point(0, 0)),
                    Vertex.junction("b").withPosition(new Point(10, 0)),
                    Vertex.room("c", 2, 8).withLabel("Room 9").withPosition(new Point(10, 5))),
            List.of(Edge.of("a", "b", 12.3), new Edge("b", "c", 5, true)));

    private static final Selection ALL = Selection.of(WING.vertices(), WING.edges());

    @Test
    void movingAndScalingChangeOnlyTheLengthsThatFollow() {
        assertThat(lengths(Structure.move(WING, Set.of("b"), 0, -3))).containsExactly(12.3, 8.0);
        assertThat(lengths(Lengths.calibrate(WING, new Point(0, 0), new Point(10, 0), 25)))
                .containsExactly(12.3, 12.5);
    }

    @Test
    void splittingSharesOutATypedLength() {
        Network split = Structure.split(WING, WING.edges().get(0), new Point(2.5, 1));
        assertThat(Structure.newest(split).position()).isEqualTo(new Point(2.5, 0));
        assertThat(lengths(split)).containsExactly(5.0, 3.08, 9.22);
    }

    @Test
    void tidyingKeepsEveryLengthAsTyped() {
        Network tidy = Lengths.tidy(WING);
        assertThat(tidy.edges()).containsExactly(Edge.of("a", "b", 12.3), Edge.of("b", "c", 5));
        assertThat(Question.isSame(WING, tidy)).isTrue();
        assertThat(Question.isSame(WING, Lengths.type(WING, ALL, 1))).isFalse();
    }

    @Test
    void aCopyGetsFreshNamesAndKeepsItsTrueSize() {
        Network pasted = Clipping.of(WING, ALL).pasteInto(WING.withScale(2), new Point(50, 50));
        assertThat(pasted.vertices())
                .extracting(Vertex::label)
                .containsExactly("Lab", "", "Room 9", "Lab 2", "", "Room 10");
        assertThat(pasted.edges().get(3)).isEqualTo(new Edge("b 2", "c 2", 5, true));
        assertThat(pasted.vertex("b 2")
                        .position()
                        .distanceTo(pasted.vertex("c 2").position()))
                .isCloseTo(2.5, within(1e-5));
    }

    @Test
    void aSecondCorridorBetweenTwoPlacesIsNotAdded() {
        assertThat(Structure.connect(WING, "b", "a")).isEqualTo(WING);
        assertThat(Structure.connect(WING, "a", "c").edges()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2,5-40", "2.5 – 40", "2,5 to 40"})
    void aRangeCanBeTypedInEitherField(String typed) {
        Vertex room = Values.people(WING, Selection.ofVertex("a"), null, typed).vertex("a");
        assertThat(List.of(room.min(), room.max())).containsExactly(2.5, 40.0);
    }

    @Test
    void pinningMoreDoorsThanExitsRaisesTheNumberOfExits() {
        assertThat(Values.exitRule(WING, ALL, ExitRule.EXISTING).settings().k()).isEqualTo(3);
    }

    @Test
    void allowingOnlyJunctionsLeavesExistingDoors() {
        Network pinned = Values.exitRule(WING, Selection.ofVertex("c"), ExitRule.EXISTING);
        assertThat(Values.allowExitsOnly(pinned, Vertex::isJunction).vertices())
                .extracting(Vertex::exit)
                .containsExactly(ExitRule.FORBIDDEN, ExitRule.ALLOWED, ExitRule.EXISTING);
    }

    @Test
    void aNewRoomIsLikeTheLast() {
        Network grown = Structure.addRoom(Values.allowExitsOnly(WING, Vertex::isJunction), new Point(1, 1));
        assertThat(Structure.newest(grown))
                .isEqualTo(new Vertex("r1", "Room 1", 2, 8, ExitRule.FORBIDDEN, new Point(1, 1)));
    }

    @Test
    void aDoorOneMetreWidePassesTheUsualFlow() {
        assertThat(DoorFlow.capacity(1)).isEqualTo(0.91);
        assertThat(DoorFlow.width(0.91)).isCloseTo(1, within(1e-12));
        assertThatThrownBy(() -> DoorFlow.capacity(0.3)).hasMessageContaining("greater width");
    }

    @Test
    void pastedRoomsChangeThoseTheyNameAndAddTheRest() {
        Network pasted = PastedRows.rooms(WING, "Room\tMin\tMax\r\n lab \t1,5\t12\r\n\r\nAula\t0-200\r\n");
        assertThat(pasted.vertex("a")).isEqualTo(WING.vertex("a").withRange(1.5, 12));
        assertThat(Structure.newest(pasted))
                .extracting(Vertex::label, Vertex::min, Vertex::max)
                .containsExactly("Aula", 0.0, 200.0);
        assertThat(Structure.newest(pasted).position()).isNotNull();
    }

    @Test
    void pastedCorridorsAreInTheUnitOnShow() {
        Network pasted = PastedRows.corridors(
                WING, "Room 9\tb\t10\nb\tStair\t100\n", new Units(Settings.BUILDING, LengthUnit.FEET));
        assertThat(lengths(pasted)).containsExactly(12.3, 3.048, 30.48);
        assertThat(Structure.newest(pasted).label()).isEqualTo("Stair");
    }

    @Test
    void aBadRowIsNamedAndRefusesThePaste() {
        assertThatThrownBy(() -> PastedRows.rooms(WING, "Lab\t1\t2\nAula\tmany\t9"))
                .hasMessageContainingAll("Row 2", "many");
        assertThatThrownBy(() -> PastedRows.rooms(WING, "Lab\t1\t2\nAula\t3\tmany"))
                .hasMessageContainingAll("Row 2", "many");
        assertThatThrownBy(() -> PastedRows.corridors(WING, "a,b,3", METRES))
                .hasMessageContaining("two names and a length");
        assertThatThrownBy(() -> PastedRows.rooms(Values.name(WING, ALL, "Same"), "Same\t3"))
                .hasMessageContaining("More than one");
        assertThatThrownBy(() -> PastedRows.rooms(WING, "")).hasMessageContaining("no rows");
    }

    @Test
    void copiedRowsAreNoFormulasAndPasteBack() {
        String text = PastedRows.text(List.of(List.of("=1+1", "1", "2"), List.of("\"Blue\" room", "3", "4")));
        assertThat(text).startsWith(" =1+1\t");
        assertThat(PastedRows.rooms(Document.newBuilding(), text).vertices())
                .extracting(Vertex::label)
                .containsExactly("=1+1", "\"Blue\" room");
    }

    private static List<Double> lengths(Network network) {
        return network.edges().stream().map(Edge::length).toList();
    }
}
