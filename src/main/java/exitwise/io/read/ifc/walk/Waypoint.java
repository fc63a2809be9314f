package exitwise.io.read.ifc.walk;

import exitwise.io.read.ifc.survey.Space;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** A point at which walks meet or turn. Two are equal only if they are the same. */
public final class Waypoint {
    public enum Role {
        /** The middle of a space or of a section, where its people start. */
        CENTRE,
        DOORWAY,
        STAIR_END,
        JUNCTION,
        EXIT
    }

    /** A walk that the building offers. */
    public record Walk(double length, double width, boolean stair) {
        public static final double NARROWEST = 0.45;
    }

    /** A straight line that could be walked, the most width that its space could give it, and that space's necks. */
    record Sight(Waypoint to, double length, double width, List<Neck> necks) {
        long necksCrossedFrom(Waypoint from) {
            return necks.stream()
                    .filter(neck -> neck.isCrossedBy(from.at(), to.at()))
                    .count();
        }
    }

    final List<Sight> sights = new ArrayList<>();
    private final Map<Waypoint, Walk> walks = new LinkedHashMap<>();
    private final Role role;
    private final Space space;
    private final Coordinate at;
    private final double width;
    private @Nullable Polygon floor;
    private String label = "";

    /** The width is that of the doorway in which it stands, and infinite elsewhere. */
    Waypoint(Role role, Space space, Coordinate at, double width) {
        this.role = role;
        this.space = space;
        this.at = at;
        this.width = width;
    }

    Waypoint(Role role, Space space, Coordinate at) {
        this(role, space, at, Double.POSITIVE_INFINITY);
    }

    public Role role() {
        return role;
    }

    public Space space() {
        return space;
    }

    public Coordinate at() {
        return at;
    }

    public Map<Waypoint, Walk> walks() {
        return walks;
    }

    /** Returns the floor that it stands for: its space, a section of that, or none. */
    public @Nullable Polygon floor() {
        return floor;
    }

    public String label() {
        return label;
    }

    Waypoint standingFor(Polygon newFloor) {
        floor = newFloor;
        return this;
    }

    Waypoint named(String newLabel) {
        label = newLabel;
        return this;
    }

    double width() {
        return width;
    }

    double distance(Waypoint other) {
        return at.distance(other.at);
    }

    /** Joins two points by a level walk, no wider than a doorway at either end. */
    void join(Waypoint other, double most) {
        join(other, new Walk(distance(other), Math.min(most, Math.min(width, other.width)), false));
    }

    /** Of two walks between the same points, the wider stays. */
    void join(Waypoint other, Walk walk) {
        Walk known = walks.get(other);
        if (other != this && (known == null || known.width < walk.width)) {
            walks.put(other, walk);
            other.walks.put(this, walk);
        }
    }

    /** Makes the walk to another point no wider than this. */
    void narrow(Waypoint other, double most) {
        Walk walk = walks.get(other);
        if (walk != null && walk.width > most) {
            Walk narrower = new Walk(walk.length, most, walk.stair);
            walks.put(other, narrower);
            other.walks.put(this, narrower);
        }
    }

    void see(Waypoint other, double length, double most, List<Neck> necks) {
        sights.add(new Sight(other, length, most, necks));
        other.sights.add(new Sight(this, length, most, necks));
    }
}
