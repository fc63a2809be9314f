package exitwise.ui.playback;

import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.ui.canvas.Overlay;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Draws the walls and corridors of the places that a what-if cuts off, which its own building lacks. */
final class CutOffMarks implements Overlay {
    private record Run(int floor, List<Point> points) {}

    private final List<Run> runs = new ArrayList<>();

    CutOffMarks(Building real, Building variant) {
        for (Room place : real.rooms()) {
            if (!variant.contains(place.id()) && !place.outline().isEmpty()) {
                List<Point> walls = new ArrayList<>(place.outline());
                walls.add(walls.get(0));
                runs.add(new Run(real.floorOf(place), walls));
            }
        }
        for (int e = 0; e < real.corridors().size(); e++) {
            Room from = real.rooms().get(real.fromIndex(e));
            Room to = real.rooms().get(real.toIndex(e));
            if (real.floorOf(from) == real.floorOf(to) && !(variant.contains(from.id()) && variant.contains(to.id()))) {
                runs.add(new Run(
                        real.floorOf(from),
                        List.of(Objects.requireNonNull(from.position()), Objects.requireNonNull(to.position()))));
            }
        }
    }

    @Override
    public List<Shape> shapes(Picture picture, Frame frame) {
        List<List<Point>> lines = runs.stream()
                .filter(run -> picture.floor() == Picture.ALL_FLOORS || picture.floor() == run.floor)
                .map(run -> run.points.stream()
                        .map(point -> frame.viewport().toPixels(picture.fromFloor(run.floor, point)))
                        .toList())
                .toList();
        Colour colour = frame.look().palette().danger().withOpacity(0.6);
        return lines.isEmpty() ? List.of() : List.of(new Shape.Strokes(lines, 1.5, colour));
    }
}
