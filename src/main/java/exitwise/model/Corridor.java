package exitwise.model;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A corridor, doorway or flight of stairs in a {@link Building}: the paper's {@link Edge} with a width, a speed and a
 * direction. Immutable; change one through its copy methods, which keep all that they are not given.
 */
public final class Corridor {
    /** The strips beside both walls that nobody walks in, in metres. A corridor must be wider. */
    public static final double UNUSED_WIDTH = 0.3;

    // The SFPE hydraulic model: people a second for each metre of the width that is used.
    private static final BigDecimal LEVEL_FLOW = new BigDecimal("1.3");
    private static final BigDecimal STAIR_FLOW = new BigDecimal("1.01");

    /**
     * Tells a corridor from every other, even one with the same ends, through all its edits. It is not saved, and does
     * not count in {@link Corridor#equals}.
     */
    public static final class Identity {
        private Identity() {}
    }

    private record Passage(
            @Nullable Double width,
            @Nullable Double capacity,
            @Nullable Double speed,
            boolean stair,
            boolean oneWay,
            boolean closed) {
        static final Passage PLAIN = new Passage(null, null, null, false, false, false);
    }

    private final Identity identity;
    private final Edge edge;
    private final Passage passage;

    private Corridor(Identity identity, Edge edge, Passage passage) {
        this.identity = identity;
        this.edge = edge;
        this.passage = passage;
    }

    public static Corridor of(Edge edge) {
        return new Corridor(new Identity(), edge, Passage.PLAIN);
    }

    /** Returns a level two-way corridor with a typed length, and the building's capacity and speed. */
    public static Corridor of(String from, String to, double length) {
        return of(Edge.of(from, to, length));
    }

    /** Returns the people a second that pass a width in metres, as exactly as the decimals allow. */
    public static double flow(double width, boolean stair) {
        return BigDecimal.valueOf(width)
                .subtract(BigDecimal.valueOf(UNUSED_WIDTH))
                .multiply(stair ? STAIR_FLOW : LEVEL_FLOW)
                .doubleValue();
    }

    /** Returns the width in metres that lets so many people a second pass. */
    public static double widthFor(double flow, boolean stair) {
        return flow / (stair ? STAIR_FLOW : LEVEL_FLOW).doubleValue() + UNUSED_WIDTH;
    }

    public Identity identity() {
        return identity;
    }

    public Edge edge() {
        return edge;
    }

    public String from() {
        return edge.from();
    }

    public String to() {
        return edge.to();
    }

    /** Returns the length; that of a stair is along its steps and landings. */
    public double length() {
        return edge.length();
    }

    public boolean followsDrawing() {
        return edge.followsDrawing();
    }

    /** Tells whether it runs between the two places, in either direction. */
    public boolean joins(String one, String other) {
        return (from().equals(one) && to().equals(other)) || (from().equals(other) && to().equals(one));
    }

    /** Returns its own width in metres, if it has one. */
    public @Nullable Double width() {
        return passage.width;
    }

    /** Returns its own people a second, which win over a width. {@link Building#capacity} gives those that hold. */
    public @Nullable Double capacity() {
        return passage.capacity;
    }

    /** Returns its own metres a second, if it has them. {@link Building#speed} gives those that hold. */
    public @Nullable Double speed() {
        return passage.speed;
    }

    public boolean isStair() {
        return passage.stair;
    }

    /** Tells whether it is walked only from {@link #from} to {@link #to}. */
    public boolean isOneWay() {
        return passage.oneWay;
    }

    /** Tells whether nobody uses it, though it stays in the drawing. */
    public boolean isClosed() {
        return passage.closed;
    }

    /** Tells whether it has nothing that its {@link #edge} lacks. */
    public boolean isPlain() {
        return passage.equals(Passage.PLAIN);
    }

    /** Returns a new corridor like this one between other places, with an identity of its own. */
    public Corridor copyBetween(String newFrom, String newTo) {
        return new Corridor(new Identity(), new Edge(newFrom, newTo, length(), followsDrawing()), passage);
    }

    public Corridor withEnds(String newFrom, String newTo) {
        return with(new Edge(newFrom, newTo, length(), followsDrawing()));
    }

    public Corridor reversed() {
        return withEnds(to(), from());
    }

    public Corridor withLength(double newLength) {
        return with(new Edge(from(), to(), newLength, followsDrawing()));
    }

    public Corridor withFollowsDrawing(boolean follows) {
        return with(new Edge(from(), to(), length(), follows));
    }

    public Corridor withWidth(@Nullable Double metres) {
        if (metres != null) {
            if (!(metres > UNUSED_WIDTH)) {
                throw new BadInputException(its("width") + " is " + Limits.show(metres)
                        + " m, and nobody passes 0.3 m or less. Give a greater width, or mark it closed.");
            }
            Limits.requirePositive(its("width"), metres);
            Limits.requireRate(its("capacity"), flow(metres, true));
        }
        return with(new Passage(metres, capacity(), speed(), isStair(), isOneWay(), isClosed()));
    }

    public Corridor withCapacity(@Nullable Double peoplePerSecond) {
        if (peoplePerSecond != null) {
            Limits.requireRate(its("capacity"), peoplePerSecond);
        }
        return with(new Passage(width(), peoplePerSecond, speed(), isStair(), isOneWay(), isClosed()));
    }

    public Corridor withSpeed(@Nullable Double metresPerSecond) {
        if (metresPerSecond != null) {
            Limits.requireRate(its("speed"), metresPerSecond);
        }
        return with(new Passage(width(), capacity(), metresPerSecond, isStair(), isOneWay(), isClosed()));
    }

    public Corridor withStair(boolean stair) {
        return with(new Passage(width(), capacity(), speed(), stair, isOneWay(), isClosed()));
    }

    public Corridor withOneWay(boolean oneWay) {
        return with(new Passage(width(), capacity(), speed(), isStair(), oneWay, isClosed()));
    }

    public Corridor withClosed(boolean closed) {
        return with(new Passage(width(), capacity(), speed(), isStair(), isOneWay(), closed));
    }

    private Corridor with(Edge changed) {
        return new Corridor(identity, changed, passage);
    }

    private Corridor with(Passage changed) {
        return new Corridor(identity, edge, changed);
    }

    private String its(String attribute) {
        return "The " + attribute + " of the corridor from \"" + from() + "\" to \"" + to() + "\"";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Corridor that && edge.equals(that.edge) && passage.equals(that.passage);
    }

    @Override
    public int hashCode() {
        return Objects.hash(edge, passage);
    }

    @Override
    public String toString() {
        return "Corridor[" + edge + ", " + passage + "]";
    }
}
