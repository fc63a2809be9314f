package exitwise.flow;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Cost;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One evacuation, from start to end. It is worked out once, event by event and with no time step, and then gives the
 * state at any time, in any order, from any thread. Each step has its own time and capacity, and each room its delay.
 */
public final class Simulation {
    private final WalkingTimes ways;
    private final Scenario scenario;
    private final DoorQueues queues;
    private final Arrivals arrivals;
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
        queues = new DoorQueues(ways, scenario);
        arrivals = new Arrivals(ways, scenario, queues.changes());
        curve = arrivals.curve(scenario.total());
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
        return arrivals.zoneTime(zone);
    }

    public Curve curve() {
        return curve;
    }

    /** Returns where everyone is. A time before the start is the start. */
    public Moment at(double time) {
        double now = Math.max(0, time);
        return new Moment(ways, scenario, queues, arrivals.outAt(now), now);
    }

    /** Returns the longest queue of each place that has one, longest first. */
    public List<Bottleneck> bottlenecks() {
        return Bottleneck.longestFirst(queues.phases());
    }

    /** Returns the queue that decides the time, or null if a walk or a delay alone does. */
    public @Nullable LastQueue lastQueue() {
        List<RateChange> changes = queues.changes();
        for (int i = changes.size() - 1; i >= 0 && !Instants.isLater(duration(), changes.get(i).due); i--) {
            RateChange change = changes.get(i);
            if (change.closes != null && change.end == RateChange.OUT) {
                return LastQueue.of(change.closes, change.due - ways.walk(change.origin), queues.jams());
            }
        }
        return null;
    }

    /**
     * Returns the time of the next event, or the end if there is none. An event is the first or last person of a group
     * leaving a queue, joining one or getting out.
     */
    public double eventAfter(double time) {
        return events().filter(event -> Instants.isLater(event, time) && Instants.isLater(duration(), event))
                .min()
                .orElse(duration());
    }

    /** Returns the time of the previous event, or 0 if there is none. */
    public double eventBefore(double time) {
        return events().filter(event -> Instants.isLater(time, event) && Instants.isLater(event, 0))
                .max()
                .orElse(0);
    }

    private DoubleStream events() {
        List<RateChange> changes = queues.changes();
        return DoubleStream.concat(
                Arrays.stream(arrivals.times()),
                DoubleStream.concat(
                        changes.stream().mapToDouble(change -> change.due - ways.walk(change.origin)),
                        changes.stream().mapToDouble(change -> change.due - ways.walk(change.end))));
    }
}
