package exitwise.io.read.ifc.survey;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * The line across a doorway or an opening.
 *
 * @param through the direction of passing, of length 1
 * @param back how far behind the centre the first space begins
 * @param ahead how far ahead of the centre the second space, or the outside, begins
 * @param open whether two spaces meet here with no wall
 */
public record DoorLine(Coordinate centre, Vector2D through, double width, double back, double ahead, boolean open) {
    /** Returns the point so far through it, and so far to the left. */
    public Coordinate at(double forward, double left) {
        return through.multiply(forward)
                .add(through.rotateByQuarterCircle(1).multiply(left))
                .translate(centre);
    }

    DoorLine reversed() {
        return new DoorLine(centre, through.negate(), width, ahead, back, open);
    }

    DoorLine spanning(double newBack, double newAhead) {
        return new DoorLine(centre, through, width, newBack, newAhead, open);
    }
}
