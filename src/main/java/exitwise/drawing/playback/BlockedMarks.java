package exitwise.drawing.playback;

import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Place;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Crosses out lost exits and blocked corridors on the picture of a variant of their building, which may lack them.
 *
 * @param plan the real plan, whose building has the same floors as the variant
 * @param exits indices of its sinks
 * @param corridors indices of its building's corridors
 */
public record BlockedMarks(Routes plan, List<Integer> exits, List<Integer> corridors) {
    /** A point on the floor of a place. */
    private record Cross(Room beside, Point at) {}

    /** Returns a place beside each cross. */
    public List<Room> places() {
        return crosses().stream().map(Cross::beside).toList();
    }

    public List<Shape> shapes(Picture picture, Frame frame) {
        double radius = 9 * frame.look().textScale();
        double arm = 0.4 * radius;
        Colour danger = frame.look().palette().danger();
        List<Shape> shapes = new ArrayList<>();
        Thinning thinning = new Thinning(frame);
        for (Cross cross : crosses()) {
            int floor = plan.building().floorOf(cross.beside);
            if (picture.floor() != Picture.ALL_FLOORS && picture.floor() != floor) {
                continue;
            }
            Point at = frame.viewport().toPixels(picture.fromFloor(floor, cross.at));
            if (thinning.admits(at)) {
                shapes.add(new Shape.Disc(
                        at.x(), at.y(), radius, danger, frame.look().palette().background(), radius / 5));
                shapes.add(new Shape.Strokes(
                        List.of(
                                List.of(new Point(at.x() - arm, at.y() - arm), new Point(at.x() + arm, at.y() + arm)),
                                List.of(new Point(at.x() - arm, at.y() + arm), new Point(at.x() + arm, at.y() - arm))),
                        radius / 4,
                        danger.legibleText()));
            }
        }
        return shapes;
    }

    private List<Cross> crosses() {
        List<Cross> crosses = new ArrayList<>();
        Building building = plan.building();
        for (int exit : exits) {
            Place place = plan.sinks().get(exit).place();
            if (place instanceof Place.OnEdge on) {
                double length = building.corridors()
                        .get(plan.corridor(building.indexOf(on.from())))
                        .length();
                addAlong(crosses, building.room(on.from()), building.room(on.to()), on.offset() / length);
            } else {
                Room room = building.room(((Place.OnVertex) place).id());
                crosses.add(new Cross(room, position(room)));
            }
        }
        for (int index : corridors) {
            Corridor corridor = building.corridors().get(index);
            addAlong(crosses, building.room(corridor.from()), building.room(corridor.to()), 0.5);
        }
        return crosses;
    }

    /** No line is drawn between floors, so there both ends are crossed out. */
    private void addAlong(List<Cross> crosses, Room from, Room to, double share) {
        if (plan.building().floorOf(from) == plan.building().floorOf(to)) {
            crosses.add(new Cross(from, position(from).toward(position(to), share)));
        } else {
            crosses.add(new Cross(from, position(from)));
            crosses.add(new Cross(to, position(to)));
        }
    }

    private static Point position(Room room) {
        return Objects.requireNonNull(room.position());
    }
}
