package exitwise.model;

import org.jspecify.annotations.Nullable;

/**
 * The question that is asked of a network.
 *
 * @param capacity the people per second that can enter any edge
 * @param speed in metres per second; null if lengths are times, without units
 * @param k the number of sinks, existing ones included
 * @param sinks where sinks may go
 * @param cost what a plan is measured by
 * @param emptyRooms how an empty room counts
 */
public record Settings(
        double capacity, @Nullable Double speed, int k, SinkMode sinks, Cost cost, EmptyRooms emptyRooms) {
    /** A walk on level ground and a door 1 m wide. */
    public static final Settings BUILDING = of(0.91).withSpeed(1.2);

    public Settings {
        Limits.requireRate("The capacity", capacity);
        if (speed != null) {
            Limits.requireRate("The speed", speed);
        }
        Limits.requirePositive("The number of exits, k,", k);
    }

    /** Returns the settings of a file that gives only a capacity. */
    public static Settings of(double capacity) {
        return new Settings(capacity, null, 1, SinkMode.VERTICES, Cost.EVACUATION, EmptyRooms.CHECKED);
    }

    /** Returns the time that it takes to walk the given length. */
    public double travelTime(double length) {
        return speed == null ? length : length / speed;
    }

    public Settings withCapacity(double newCapacity) {
        return new Settings(newCapacity, speed, k, sinks, cost, emptyRooms);
    }

    public Settings withSpeed(@Nullable Double newSpeed) {
        return new Settings(capacity, newSpeed, k, sinks, cost, emptyRooms);
    }

    public Settings withK(int newK) {
        return new Settings(capacity, speed, newK, sinks, cost, emptyRooms);
    }

    public Settings withSinks(SinkMode newSinks) {
        return new Settings(capacity, speed, k, newSinks, cost, emptyRooms);
    }

    public Settings withCost(Cost newCost) {
        return new Settings(capacity, speed, k, sinks, newCost, emptyRooms);
    }

    public Settings withEmptyRooms(EmptyRooms newEmptyRooms) {
        return new Settings(capacity, speed, k, sinks, cost, newEmptyRooms);
    }
}
