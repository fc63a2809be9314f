package exitwise.ui.own;

import exitwise.drawing.map.Frame;
import exitwise.drawing.style.RoundNumbers;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Place;
import exitwise.model.Point;
import exitwise.model.SinkMode;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place where a dragged exit would land.
 *
 * @param place in the building
 * @param pixel on the canvas
 */
record Spot(Place place, Point pixel) {
    /** An exit lands on round offsets, with at least this many to a corridor. */
    private static final double STOPS_IN_A_CORRIDOR = 40;

    /** Within this many pixels of a room's mark, an exit snaps to it. */
    private static final double SNAP = 4;

    /** Returns the permitted place that is nearest to a pixel, if the floors on show have one. */
    static Optional<Spot> nearest(Building building, Frame frame, Point pointer) {
        return IntStream.range(0, building.rooms().size())
                .filter(v -> frame.shows(v) && isPermitted(building, v))
                .boxed()
                .min(Comparator.comparingDouble(v -> frame.centre(v).distanceTo(pointer)))
                .map(room -> atOrNear(building, room, frame, pointer));
    }

    private static Spot atOrNear(Building building, int place, Frame frame, Point pointer) {
        Spot best = new Spot(new Place.OnVertex(building.rooms().get(place).id()), frame.centre(place));
        if (building.settings().sinks() == SinkMode.VERTICES
                || best.pixel.distanceTo(pointer) <= frame.radius(place) + SNAP) {
            return best;
        }
        for (int e = 0; e < building.corridors().size(); e++) {
            Spot inside = inside(building, e, frame, pointer);
            if (inside != null && inside.pixel.distanceTo(pointer) < best.pixel.distanceTo(pointer)) {
                best = inside;
            }
        }
        return best;
    }

    private static @Nullable Spot inside(Building building, int e, Frame frame, Point pointer) {
        Corridor corridor = building.corridors().get(e);
        Point from = frame.centre(building.fromIndex(e));
        Point to = frame.centre(building.toIndex(e));
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double share = ((pointer.x() - from.x()) * dx + (pointer.y() - from.y()) * dy) / (dx * dx + dy * dy);
        if (!(share > 0 && share < 1)
                || corridor.length() == 0
                || corridor.isClosed()
                || corridor.isOneWay()
                || !frame.showsLine(building.fromIndex(e), building.toIndex(e))
                || !isPermitted(building, building.fromIndex(e))
                || !isPermitted(building, building.toIndex(e))) {
            return null;
        }
        double step = RoundNumbers.roundAtMost(corridor.length() / STOPS_IN_A_CORRIDOR);
        // Nine decimals, as in a file, clear what binary arithmetic adds to a multiple of 0.1.
        double offset = Math.rint(Math.rint(share * corridor.length() / step) * step * 1e9) / 1e9;
        return offset > 0 && offset < corridor.length()
                ? new Spot(
                        new Place.OnEdge(corridor.from(), corridor.to(), offset),
                        from.toward(to, offset / corridor.length()))
                : null;
    }

    private static boolean isPermitted(Building building, int place) {
        return building.rooms().get(place).exit() != ExitRule.FORBIDDEN;
    }
}
