package exitwise.wayfinding;

import exitwise.model.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The line that is walked along one leg of a way out, in the drawing's units.
 *
 * @param floor the index of its floor
 * @param points from the leg's first place to its last, or to an exit inside a corridor
 * @param door the doorway by which it leaves its first place, if that has an outline
 * @param pastDoor the index of the first point beyond that doorway
 * @param guessed whether it passes a wall in which the drawing does not place the door
 */
public record Track(int floor, List<Point> points, @Nullable Doorway door, int pastDoor, boolean guessed) {}
