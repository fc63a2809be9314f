package exitwise.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RoutesTest {
    private static final Building RING = Building.of(
            Settings.of(1).withSpeed(1.0),
            List.of(Room.junction("out"), Room.of("a", 1, 1), Room.of("b", 1, 1)),
            List.of(
                    Corridor.of("a", "out", 4).withWidth(1.3),
                    Corridor.of("b", "a", 8).withStair(true).withWidth(1.3),
                    Corridor.of("b", "out", 1)));
    private static final List<Sink> SINKS = List.of(new Sink(new Place.OnVertex("out"), List.of("out", "a", "b")));
    private static final Routing THE_LONG_WAY = new Routing(SINKS, Map.of("a", "out", "b", "a"));

    @Test
    void eachStepHasItsOwnTimeAndCapacity() {
        Routes routes = Routes.of(RING, THE_LONG_WAY);
        assertThat(routes.next(2)).isEqualTo(1);
        assertThat(List.of(
                        routes.stepTime(2),
                        routes.capacity(2),
                        routes.capacity(1),
                        routes.walkingTime(2),
                        routes.distance(2)))
                .containsExactly(10.0, 1.01, 1.3, 14.0, 12.0);
        assertThat(routes.routing()).isEqualTo(THE_LONG_WAY);
    }

    @Test
    void theWayRoundALoopIsNeverGuessed() {
        assertThatThrownBy(() -> Routes.of(RING, SINKS)).hasMessageContainingAll("more than one way", "next");
        assertThat(Routes.of(RING.withEachCorridor(corridor -> corridor.withClosed(corridor.isStair())), SINKS)
                        .next(2))
                .isZero();
    }

    @Test
    void aStepThatCannotBeWalkedIsRefused() {
        assertThatThrownBy(() -> Routes.of(
                        RING.withEachCorridor(corridor -> corridor.withClosed(corridor.isStair())), THE_LONG_WAY))
                .hasMessageContainingAll("\"b\"", "closed");
        assertThatThrownBy(() -> Routes.of(
                        RING.withEachCorridor(corridor -> corridor.reversed().withOneWay(corridor.isStair())),
                        THE_LONG_WAY))
                .hasMessageContainingAll("\"b\"", "one-way");
    }

    @Test
    void stepsThatGoRoundInACircleAreRefused() {
        assertThatThrownBy(() -> Routes.of(RING, new Routing(SINKS, Map.of("a", "b", "b", "a"))))
                .hasMessageContaining("cannot reach the sink");
    }
}
