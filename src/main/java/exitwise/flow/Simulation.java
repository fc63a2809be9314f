package exitwise.flow;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Cost;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * One evacuation, from start to end. It is worked out once, event by event and with no time step, and then gives the
 * state at any time, in any order, from any thread.
 */
public final class Simulation {
    private final WalkingTimes ways;
    private final Scenario scenario;
    private final List<Platoon> platoons;
    private final double[] zoneTimes;
    private final double[] events;
    private final Curve curve;

    /**
     * Runs a plan's routes on a scenario.
     *
     * @throws BadInputException if the scenario does not fit the building, or its cost is not evacuation
     */
    public Simulation(Routes routes, Scenario scenario) {
        requireFlow(routes.building());
        if (scenario.size() != routes.building().rooms().size()) {
            throw new BadInputException("The scenario has " + scenario.size() + " weights, and the network has "
                    + routes.building().rooms().size() + " vertices. Give one weight for each vertex.");
        }
        this.scenario = scenario;
        ways = new WalkingTimes(routes);
        platoons = DoorQueues.run(ways, scenario);
        zoneTimes = new double[routes.sinks().size()];
        for (Platoon platoon : platoons) {
            if (platoon.end == Platoon.OUT) {
                int zone = routes.zone(platoon.origin);
                zoneTimes[zone] = Math.max(zoneTimes[zone], platoon.tail);
            }
        }
        Curve.Corner end = new Curve.Corner(Arrays.stream(zoneTimes).max().orElse(0), scenario.total());
        curve = Curve.of(platoons, routes.building().settings().capacity(), at(0).out(), end);
        events = listEvents();
    }

    /** Refuses a building whose cost has nothing to simulate. */
    public static void requireFlow(Building building) {
        if (building.settings().cost() == Cost.CENTER) {
            throw new BadInputException("The cost is \"center\", in which nothing flows, so there is nothing to"
                    + " simulate. Solve with the cost \"evacuation\".");
        }
    }

    public Routes routes() {
        return ways.routes();
    }

    public Scenario scenario() {
        return scenario;
    }

    /** Returns the evacuation time: when the last person, or the last warden, gets out. */
    public double duration() {
        return curve.end().time();
    }

    /** Returns the time at which a zone is empty. */
    public double zoneTime(int zone) {
        return zoneTimes[zone];
    }

    public Curve curve() {
        return curve;
    }

    /** Returns where everyone is. A time before the start is the start. */
    public Moment at(double time) {
        return new Moment(ways, scenario, platoons, Math.max(0, time));
    }

    /** Returns the longest queue of each vertex that has one, longest first. */
    public List<Bottleneck> bottlenecks() {
        return Bottleneck.longestFirst(ways, scenario, platoons);
    }

    /**
     * Returns the time of the next event, or the end if there is none. An event is the first or last person of a group
     * leaving a queue, joining one or getting out.
     */
    public double eventAfter(double time) {
        return Arrays.stream(events)
                .filter(event -> Instants.isLater(event, time) && Instants.isLater(duration(), event))
                .findFirst()
                .orElse(duration());
    }

    /** Returns the time of the previous event, or 0 if there is none. */
    public double eventBefore(double time) {
        return Arrays.stream(events)
                .filter(event -> Instants.isLater(time, event) && Instants.isLater(event, 0))
                .max()
                .orElse(0);
    }

    private double[] listEvents() {
        return platoons.stream()
                .flatMapToDouble(platoon -> DoubleStream.of(
                        platoon.head - ways.walk(platoon.origin),
                        platoon.tail - ways.walk(platoon.origin),
                        platoon.head - ways.walk(platoon.end),
                        platoon.tail - ways.walk(platoon.end)))
                .sorted()
                .toArray();
    }
}
