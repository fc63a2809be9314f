package exitwise.io.read.ifc.shape;

import exitwise.io.read.ifc.step.Entity;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A point or a direction in space, with z up. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);
    static final Vec X = new Vec(1, 0, 0);
    static final Vec Y = new Vec(0, 1, 0);
    static final Vec Z = new Vec(0, 0, 1);

    /** Reads a point or a direction of two or three numbers. */
    static Vec of(Entity point) {
        return ofNumbers(point.list(0));
    }

    static Vec ofNumbers(Entity numbers) {
        return new Vec(numbers.number(0), numbers.number(1), numbers.number(2, 0));
    }

    static Vec direction(@Nullable Entity direction, Vec ifUnset) {
        return direction == null ? ifUnset : of(direction).unit(ifUnset);
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Coordinate inPlan() {
        return new Coordinate(x, y);
    }

    double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    Vec unit(Vec ifZero) {
        double length = length();
        return length < 1e-12 ? ifZero : times(1 / length);
    }
}
