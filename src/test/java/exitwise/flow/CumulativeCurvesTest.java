package exitwise.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import exitwise.model.Building;
import exitwise.model.EmptyRooms;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Holds the simulation against Newell's formula for a point queue, which needs no events and no rates. */
class CumulativeCurvesTest {
    private static final int SEEDS = 400;
    private static final Offset<Double> CLOSE = within(1e-7);

    @Test
    void queuesAndCorridorsHoldWhomTheFormulaSays() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomRun run = RandomRun.varied(seed);
            Simulation simulation = run.simulate();
            Routes routes = simulation.routes();
            for (double time :
                    new Random(seed).doubles(4, 0, simulation.duration() + 1).toArray()) {
                Moment moment = simulation.at(time);
                for (int v : walkers(routes)) {
                    int place = v;
                    double left = leftBy(routes, run.scenario(), v, time);
                    double through = leftBy(routes, run.scenario(), v, time - routes.stepTime(v));
                    double walking = moment.streams().stream()
                            .filter(stream -> stream.vertex() == place)
                            .mapToDouble(Moment.Stream::people)
                            .sum();
                    double came = behind(routes, v)
                            .mapToDouble(u -> leftBy(routes, run.scenario(), u, time - routes.stepTime(u)))
                            .sum();
                    assertThat(walking).as("seed %d", seed).isCloseTo(left - through, CLOSE);
                    assertThat(moment.waitingAt(v))
                            .as("seed %d", seed)
                            .isCloseTo(run.scenario().weight(v) + came - left, CLOSE);
                }
            }
        }
    }

    @Test
    void theRunEndsWithTheLastArrivalOrTheLongestWalk() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomRun run = RandomRun.varied(seed);
            Simulation simulation = run.simulate();
            double end = simulation.duration();
            double longestWalk = longestWalk(simulation.routes(), run.scenario());

            assertThat(end).as("seed %d", seed).isGreaterThanOrEqualTo(longestWalk);
            assertThat(stillWalking(simulation, end)).as("seed %d", seed).isCloseTo(0, CLOSE);
            if (end > longestWalk + 1e-9) {
                assertThat(stillWalking(simulation, end - 1e-4))
                        .as("seed %d", seed)
                        .isGreaterThan(1e-5);
            }
        }
    }

    @Test
    void oneMorePersonInAnyRoomOfTheLastQueueTakesLonger() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomRun run = RandomRun.varied(seed);
            Simulation simulation = run.simulate();
            LastQueue last = simulation.lastQueue();
            if (last == null) {
                assertThat(simulation.duration()).isCloseTo(longestWalk(simulation.routes(), run.scenario()), CLOSE);
                continue;
            }
            Routes routes = simulation.routes();
            double passing = leftBy(routes, run.scenario(), last.place(), last.until())
                    - leftBy(routes, run.scenario(), last.place(), last.from());
            assertThat(passing).isCloseTo(routes.capacity(last.place()) * (last.until() - last.from()), CLOSE);
            assertThat(last.until() + routes.walkingTime(last.place())).isCloseTo(simulation.duration(), CLOSE);
            assertThat(last.rooms()).as("seed %d", seed).isNotEmpty();
            for (int room : last.rooms()) {
                Scenario more = run.scenario().withWeight(room, run.scenario().weight(room) + 1);
                assertThat(new Simulation(routes, more).duration()).isGreaterThan(simulation.duration() + 1e-3);
            }
        }
    }

    private static double stillWalking(Simulation simulation, double time) {
        Routes routes = simulation.routes();
        Scenario scenario = simulation.scenario();
        return IntStream.of(walkers(routes))
                .mapToDouble(v -> scenario.weight(v)
                        - (routes.branch(v) == v ? leftBy(routes, scenario, v, time - routes.stepTime(v)) : 0))
                .sum();
    }

    private static double longestWalk(Routes routes, Scenario scenario) {
        Building building = routes.building();
        boolean checked = building.settings().emptyRooms() == EmptyRooms.CHECKED;
        List<Room> rooms = building.rooms();
        return IntStream.range(0, rooms.size())
                .filter(v -> scenario.weight(v) > 0 || (checked && rooms.get(v).max() > 0))
                .mapToDouble(v -> setOff(routes, v))
                .max()
                .orElse(0);
    }

    /**
     * Those who have left a place by t are the least, over s, of those who came before s and capacity × (t − s). The
     * least is at t or where some room's first person comes, so those instants are all that the formula needs.
     */
    private static double leftBy(Routes routes, Scenario scenario, int place, double time) {
        double due = time + routes.walkingTime(place);
        double[] instants = DoubleStream.concat(
                        IntStream.range(0, scenario.size())
                                .mapToDouble(v -> setOff(routes, v))
                                .filter(start -> start < due),
                        DoubleStream.of(due))
                .sorted()
                .toArray();
        return departures(routes, scenario, place, instants)[instants.length - 1];
    }

    private static double[] departures(Routes routes, Scenario scenario, int place, double[] instants) {
        double[] came = DoubleStream.of(instants)
                .map(instant -> instant > setOff(routes, place) ? scenario.weight(place) : 0)
                .toArray();
        behind(routes, place).forEach(u -> {
            double[] sent = departures(routes, scenario, u, instants);
            IntStream.range(0, came.length).forEach(i -> came[i] += sent[i]);
        });
        for (int i = 1; i < came.length; i++) {
            came[i] = Math.min(came[i], came[i - 1] + routes.capacity(place) * (instants[i] - instants[i - 1]));
        }
        return came;
    }

    private static double setOff(Routes routes, int room) {
        return routes.building().delay(routes.building().rooms().get(room)) + routes.walkingTime(room);
    }

    private static IntStream behind(Routes routes, int place) {
        return IntStream.of(routes.outward()).filter(v -> routes.next(v) == place);
    }

    private static int[] walkers(Routes routes) {
        return IntStream.of(routes.outward())
                .filter(v -> routes.corridor(v) != Routes.NONE)
                .toArray();
    }
}
