package exitwise.solver.buildings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Room;
import exitwise.model.RoutedPlan;
import exitwise.model.Settings;
import exitwise.solver.BuildingSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The outside checks of docs/model.md that have widths. */
class PublishedBuildingsTest {
    @Test
    void theSfpeHandbooksOfficeEmptiesWithinOnePercentOfItsTwoAnswers() {
        List<Room> rooms = new ArrayList<>(List.of(exit("street"), place("landing 1", 0)));
        List<Corridor> corridors =
                new ArrayList<>(List.of(Corridor.of("landing 1", "street", 0).withWidth(0.9144)));
        for (int floor = 2; floor <= 9; floor++) {
            rooms.addAll(List.of(place("floor " + floor, 150), place("landing " + floor, 0)));
            corridors.add(Corridor.of("floor " + floor, "landing " + floor, 0).withWidth(0.9144));
            corridors.add(Corridor.of("landing " + floor, "landing " + (floor - 1), 11.56)
                    .withStair(true)
                    .withWidth(1.1176));
        }
        RoutedPlan plan = new BuildingSolver().solve(Building.of(Settings.of(1).withSpeed(1.19), rooms, corridors));
        assertThat(plan.timeAtMax()).isCloseTo(1514.5, within(0.05)).isBetween(0.99 * 1524, 1.01 * 1518);
    }

    @Test
    void spearpointsNightclubLiesBetweenTheHandCalculationAndTheSimulation() {
        Building club = Building.of(
                Settings.of(100).withSpeed(1.2),
                List.of(place("floor", 343), place("door", 0), exit("street")),
                List.of(
                        Corridor.of("floor", "door", 8.9),
                        Corridor.of("door", "street", 1.8).withCapacity(0.8113)));
        assertThat(new BuildingSolver().solve(club).timeAtMax())
                .isCloseTo(431.7, within(0.05))
                .isBetween(428.0, 442.0);
    }

    /** Their 16 whole steps from step 0 split rooms, and are 17 s of a fluid. */
    @Test
    void theCcrpExampleHasThePublishedTimeAsItsFlowBound() {
        Map<Integer, Integer> people = Map.of(1, 10, 2, 5, 8, 15);
        List<Room> rooms = IntStream.rangeClosed(1, 14)
                .mapToObj(v -> v >= 13 ? exit("" + v) : place("" + v, people.getOrDefault(v, 0)))
                .toList();
        String arcs = "1 3 7 1,2 3 7 1,3 4 3 3,3 5 3 3,4 6 5 4,5 7 3 4,6 10 5 5,7 11 3 5,8 9 6 4,8 10 6 3,8 11 3 3,"
                + "9 10 14 4,9 11 6 4,10 12 6 4,10 13 8 1,11 14 3 2,12 14 3 3";
        List<Corridor> corridors = Stream.of(arcs.split(",", -1))
                .map(arc -> arc.split(" ", -1))
                .map(arc -> Corridor.of(arc[0], arc[1], Double.parseDouble(arc[3]))
                        .withCapacity(Double.parseDouble(arc[2]))
                        .withOneWay(true))
                .toList();
        RoutedPlan plan = new BuildingSolver().solve(Building.of(Settings.of(1).withK(2), rooms, corridors));
        assertThat(plan.flowBound()).isCloseTo(17, within(1e-9));
        assertThat(plan.timeAtMax()).isCloseTo(19, within(1e-9));
        assertThat(plan.optimal()).isTrue();
    }

    static Room place(String id, double people) {
        return Room.of(id, people, people).withExit(ExitRule.FORBIDDEN);
    }

    static Room exit(String id) {
        return Room.junction(id).withExit(ExitRule.EXISTING);
    }
}
