package exitwise.drawing.playback;

import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Marks rooms with no way out on the picture of a variant of their building, which may lack them.
 *
 * @param real the building that has the rooms, and the same floors as the variant
 */
public record TrappedMarks(Building real, List<Room> rooms) {
    public List<Shape> shapes(Picture picture, Frame frame) {
        double s = frame.look().textScale();
        Colour danger = frame.look().palette().danger();
        List<Shape> shapes = new ArrayList<>();
        Thinning thinning = new Thinning(frame);
        for (Room room : rooms) {
            int floor = real.floorOf(room);
            if (picture.floor() != Picture.ALL_FLOORS && picture.floor() != floor) {
                continue;
            }
            List<Point> corners = room.outline().stream()
                    .map(corner -> frame.viewport().toPixels(picture.fromFloor(floor, corner)))
                    .toList();
            if (!corners.isEmpty()) {
                shapes.add(new Shape.Polygon(corners, danger.withOpacity(0.25)));
            }
            Point at = frame.viewport().toPixels(picture.fromFloor(floor, Objects.requireNonNull(room.position())));
            if (thinning.admits(at)) {
                double radius = Math.max(4 * s, 3 * frame.corridorWidth());
                shapes.add(new Shape.Disc(at.x(), at.y(), radius, danger));
                shapes.add(Shape.Text.centred("!", at.x(), at.y(), 1.4 * radius, Typeface.BOLD, danger.legibleText()));
            }
        }
        return shapes;
    }
}
