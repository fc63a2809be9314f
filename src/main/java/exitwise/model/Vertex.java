package exitwise.model;

import org.jspecify.annotations.Nullable;

/**
 * A room, or a junction when its max is 0.
 *
 * @param id unique within its network
 * @param label the name that people see; empty if the id serves
 * @param min the least weight, in people
 * @param max the greatest weight, in people
 * @param exit whether a sink may go here
 * @param position where it is drawn; null if it is to be laid out automatically
 */
public record Vertex(
        String id,
        String label,
        double min,
        double max,
        ExitRule exit,
        @Nullable Point position) {
    public Vertex {
        if (id.isBlank()) {
            throw new BadInputException("A vertex has an empty id. Give each vertex an id of its own.");
        }
        if (!Limits.isAmount(min)) {
            throw Limits.notAnAmount("The min of \"" + id + "\"", min);
        }
        if (!Limits.isAmount(max)) {
            throw Limits.notAnAmount("The max of \"" + id + "\"", max);
        }
        if (min > max) {
            throw new BadInputException("The min of \"" + id + "\" is " + Limits.show(min) + ", above its max of "
                    + Limits.show(max) + ". Lower the min or raise the max.");
        }
        if (position != null && !(Limits.isAmount(Math.abs(position.x())) && Limits.isAmount(Math.abs(position.y())))) {
            Limits.requireCoordinate("The x of \"" + id + "\"", position.x());
            Limits.requireCoordinate("The y of \"" + id + "\"", position.y());
        }
    }

    public static Vertex room(String id, double min, double max) {
        return new Vertex(id, "", min, max, ExitRule.ALLOWED, null);
    }

    public static Vertex junction(String id) {
        return room(id, 0, 0);
    }

    /** Returns the label, or the id if there is none. */
    public String name() {
        return label.isBlank() ? id : label;
    }

    public boolean isJunction() {
        return max == 0;
    }

    /** Tells whether this is a room that some scenario leaves empty, so that {@link EmptyRooms} matters. */
    public boolean mayBeEmpty() {
        return min == 0 && max > 0;
    }

    public Vertex withId(String newId) {
        return new Vertex(newId, label, min, max, exit, position);
    }

    public Vertex withLabel(String newLabel) {
        return new Vertex(id, newLabel, min, max, exit, position);
    }

    public Vertex withRange(double newMin, double newMax) {
        return new Vertex(id, label, newMin, newMax, exit, position);
    }

    public Vertex withExit(ExitRule newExit) {
        return new Vertex(id, label, min, max, newExit, position);
    }

    public Vertex withPosition(@Nullable Point newPosition) {
        return new Vertex(id, label, min, max, exit, newPosition);
    }
}
