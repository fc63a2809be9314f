package exitwise.io.read.ifc.shape;

import exitwise.io.read.ifc.step.Entity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An affine map of space: where it takes the three axes and the origin. */
public record Transform(Vec x, Vec y, Vec z, Vec origin) {
    static final Transform IDENTITY = new Transform(Vec.X, Vec.Y, Vec.Z, Vec.ZERO);

    /** Reads an IfcAxis2Placement in two or three dimensions. */
    static Transform ofAxes(@Nullable Entity axes) {
        if (axes == null) {
            return IDENTITY;
        }
        boolean flat = axes.is("IFCAXIS2PLACEMENT2D");
        Vec z = flat ? Vec.Z : Vec.direction(axes.optional(1), Vec.Z);
        Vec x = squareTo(z, Vec.direction(axes.optional(flat ? 1 : 2), Vec.X));
        return new Transform(x, z.cross(x), z, Vec.of(axes.get(0)));
    }

    /** Reads an IfcCartesianTransformationOperator, which may scale and mirror. */
    static Transform ofOperator(Entity operator) {
        boolean flat = operator.type().contains("2D");
        Vec z = flat ? Vec.Z : Vec.direction(operator.optional(4), Vec.Z);
        Vec x = squareTo(z, Vec.direction(operator.optional(0), Vec.X));
        Vec y = z.cross(x);
        double hand = Vec.direction(operator.optional(1), y).dot(y) < 0 ? -1 : 1;
        double scale = operator.number(3, 1);
        return new Transform(
                x.times(scale),
                y.times(hand * operator.number(flat ? 4 : 5, scale)),
                z.times(operator.number(6, scale)),
                Vec.of(operator.get(2)));
    }

    private static Vec squareTo(Vec axis, Vec wish) {
        return wish.minus(axis.times(wish.dot(axis))).unit(Vec.Y.cross(axis).unit(Vec.X));
    }

    Vec apply(Vec point) {
        return turn(point).plus(origin);
    }

    List<Vec> apply(List<Vec> points) {
        return points.stream().map(this::apply).toList();
    }

    /** Returns the map that applies the inner one first. */
    Transform after(Transform inner) {
        return new Transform(turn(inner.x), turn(inner.y), turn(inner.z), apply(inner.origin));
    }

    private Vec turn(Vec v) {
        return new Vec(
                x.x() * v.x() + y.x() * v.y() + z.x() * v.z(),
                x.y() * v.x() + y.y() * v.y() + z.y() * v.z(),
                x.z() * v.x() + y.z() * v.y() + z.z() * v.z());
    }
}
