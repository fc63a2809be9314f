package exitwise.ui.editing;

import exitwise.drawing.map.Viewport;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.edit.Placed;
import exitwise.edit.Structure;
import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.ui.canvas.Marks;
import exitwise.ui.canvas.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Shows what a tool is about to add, by making its edit on the side. */
final class Ghost {
    /** In a larger building an edit takes longer than a frame. */
    private static final int MOST_PLACES = 2000;

    private static final double DOT = 5;

    private final Pointer pointer;
    private final Viewport view;
    private final Marks marks;
    private final Colour accent;

    Ghost(Pointer pointer) {
        this.pointer = pointer;
        view = pointer.frame().viewport();
        marks = new Marks(pointer);
        accent = marks.palette().accent();
    }

    Ghost dot(Point position) {
        marks.dot(view.toPixels(position), DOT, accent);
        return this;
    }

    /** Adds walls through the corners, and closes them if there are three or more. */
    Ghost walls(List<Point> corners) {
        List<Point> run = new ArrayList<>(corners.stream().map(view::toPixels).toList());
        if (run.size() > 2) {
            shapes().add(new Shape.Polygon(List.copyOf(run), accent.withOpacity(0.12)));
            run.add(run.get(0));
        }
        shapes().add(new Shape.Strokes(List.of(run), 2, accent));
        return this;
    }

    Ghost caption(Point position, String text) {
        marks.caption(view.toPixels(position), text);
        return this;
    }

    /** Adds the place that an edit would make, with its corridors on that floor. An edit that is refused shows nothing. */
    Ghost of(Supplier<Placed> edit, Function<Room, String> caption) {
        if (pointer.picture().building().rooms().size() > MOST_PLACES) {
            return this;
        }
        Placed placed;
        try {
            placed = edit.get();
        } catch (BadInputException refused) {
            return this;
        }
        Building building = placed.building();
        Room place = building.room(placed.id());
        for (Corridor corridor : building.corridors()) {
            if (corridor.from().equals(place.id()) || corridor.to().equals(place.id())) {
                Room from = building.room(corridor.from());
                Room to = building.room(corridor.to());
                if (building.floorOf(from) == building.floorOf(to)) {
                    marks.dashes(
                            view.toPixels(Structure.position(from)), view.toPixels(Structure.position(to)), accent);
                }
            }
        }
        return dot(Structure.position(place)).caption(Structure.position(place), caption.apply(place));
    }

    List<Shape> shapes() {
        return marks.shapes();
    }
}
