package exitwise.edit;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.text.Numbers;
import exitwise.text.Units;
import java.util.function.UnaryOperator;

/** Changes to a corridor's width, flow, speed and direction. Blank text goes back to the building's usual value. */
public final class CorridorValues {
    private CorridorValues() {}

    public static Building apply(Building building, Selection selection, UnaryOperator<Corridor> change) {
        return building.withEachCorridor(corridor -> selection.contains(corridor) ? change.apply(corridor) : corridor);
    }

    /** Drops a flow of the corridor's own too, which would otherwise win over the width just typed. */
    public static UnaryOperator<Corridor> width(String typed, Units units) {
        if (typed.isBlank()) {
            return corridor -> corridor.withWidth(null);
        }
        double metres = Values.length(typed, units.asPhysical());
        if (metres <= Corridor.UNUSED_WIDTH) {
            throw new BadInputException("Nobody passes 0.3 m (1 ft) or less. Type a greater width, or mark it closed.");
        }
        return corridor -> corridor.withWidth(metres).withCapacity(null);
    }

    public static UnaryOperator<Corridor> flow(String typed) {
        Double flow = typed.isBlank() ? null : positive(Values.amount(typed));
        return corridor -> corridor.withCapacity(flow);
    }

    public static UnaryOperator<Corridor> speed(String typed, Units units) {
        Double speed = typed.isBlank() ? null : positive(Values.length(typed, units));
        return corridor -> corridor.withSpeed(speed);
    }

    /** Makes a corridor one-way, from its end to its start. */
    public static Corridor turnedAround(Corridor corridor) {
        return corridor.reversed().withOneWay(true);
    }

    /** Returns the flow as it is shown beside a width. */
    public static String shownFlow(double peoplePerSecond) {
        return Numbers.brief(peoplePerSecond);
    }

    private static Double positive(double value) {
        if (value == 0) {
            throw new BadInputException("Type a number above 0, or mark it closed.");
        }
        return value;
    }
}
