package exitwise.edit;

import exitwise.model.BadInputException;

/** The SFPE hydraulic model of a door: a flow for each metre of its width, less a strip at either side. */
public final class DoorFlow {
    private static final double PEOPLE_PER_SECOND_AND_METRE = 1.3;
    private static final double UNUSED_METRES = 2 * 0.15;

    private DoorFlow() {}

    /** Returns the people per second that pass a door of this width in metres. */
    public static double capacity(double width) {
        double capacity = Math.round((width - UNUSED_METRES) * PEOPLE_PER_SECOND_AND_METRE * 1000) / 1000.0;
        if (!(capacity > 0)) {
            throw new BadInputException("Nobody passes a door of 0.3 m (1 ft) or less. Type a greater width.");
        }
        return capacity;
    }

    public static double width(double capacity) {
        return capacity / PEOPLE_PER_SECOND_AND_METRE + UNUSED_METRES;
    }
}
