package exitwise.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Each place's way out under a plan, step by step, with the time and capacity of each step. Rooms, corridors and zones
 * are indices into the building's lists and {@link #sinks}. Immutable.
 */
public final class Routes {
    /** Stands for no room or no corridor. */
    public static final int NONE = -1;

    private final Building building;
    private final List<Sink> sinks;
    private final RouteTracer.Forest forest;

    private Routes(Building building, List<Sink> sinks, RouteTracer.Forest forest) {
        this.building = building;
        this.sinks = sinks;
        this.forest = forest;
    }

    /**
     * Traces a routing through a building, in linear time.
     *
     * @throws BadInputException if it does not fit the building, or leaves the way round a loop open
     */
    public static Routes of(Building building, Routing routing) {
        return new Routes(building, routing.sinks(), RouteTracer.trace(building, routing));
    }

    /** Traces zones that have no loop. */
    public static Routes of(Building building, List<Sink> sinks) {
        return of(building, Routing.of(sinks));
    }

    public Building building() {
        return building;
    }

    public List<Sink> sinks() {
        return sinks;
    }

    /** Returns these routes by id, with every step stated. */
    public Routing routing() {
        Map<String, String> next = new LinkedHashMap<>();
        List<Room> rooms = building.rooms();
        for (int v = 0; v < rooms.size(); v++) {
            if (next(v) != NONE) {
                next.put(rooms.get(v).id(), rooms.get(next(v)).id());
            }
        }
        return new Routing(sinks, next);
    }

    /** Returns the index of the sink that the room leaves by. */
    public int zone(int room) {
        return forest.zone[room];
    }

    /** Returns the next room on the way out, or {@link #NONE} on a sink's room and at the ends of a sink's corridor. */
    public int next(int room) {
        return forest.next[room];
    }

    /** Returns the corridor that the room is left by, or {@link #NONE} if the sink is in the room. */
    public int corridor(int room) {
        return forest.corridor[room];
    }

    /** Returns the length walked along {@link #corridor}: all of it, or the part up to a sink inside it. */
    public double stepLength(int room) {
        return forest.stepLength[room];
    }

    /** Returns the seconds that it takes to walk {@link #stepLength}. */
    public double stepTime(int room) {
        return forest.stepTime[room];
    }

    /** Returns the people a second that can enter {@link #corridor}; a sink takes any number at once. */
    public double capacity(int room) {
        return forest.capacity[room];
    }

    /** Returns the length of the whole way out. */
    public double distance(int room) {
        return forest.distance[room];
    }

    /** Returns the seconds that the whole way out takes with no queue and no delay. */
    public double walkingTime(int room) {
        return forest.walkingTime[room];
    }

    /** Returns the last room before the sink, which stands for the branch, or {@link #NONE} on a sink's room. */
    public int branch(int room) {
        return forest.branch[room];
    }

    /** Returns every room, zone by zone, each after its {@link #next} one. */
    public int[] outward() {
        return forest.outward.clone();
    }

    /** Tells whether other routes in the same building have the same exits, and send everyone the same way. */
    public boolean takesSameWays(Routes other) {
        return sinks.equals(other.sinks) && Arrays.equals(forest.next, other.forest.next);
    }

    /** Returns the same routes in a building that poses the same question. */
    Routes on(Building redrawn) {
        return new Routes(redrawn, sinks, forest);
    }
}
