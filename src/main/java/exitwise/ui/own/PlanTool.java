package exitwise.ui.own;

import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Shape;
import exitwise.model.Point;
import exitwise.text.PlanText;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Pointer;
import exitwise.ui.canvas.Tool;
import exitwise.ui.own.HandMoves.Movable;
import exitwise.ui.state.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Drags an exit, a border, or a place toward the neighbour that it should go to next. */
final class PlanTool implements Tool {
    private final Workspace workspace;
    private final HandMoves moves;

    PlanTool(Workspace workspace, HandMoves moves) {
        this.workspace = workspace;
        this.moves = moves;
    }

    /** Returns the marks on the exits and borders that can be dragged. */
    List<Shape> handles(Picture picture, Frame frame) {
        Movable plan = moves.in(picture);
        List<Shape> shapes = new ArrayList<>();
        if (plan != null) {
            Handles handles = new Handles(picture.building(), frame);
            plan.borders().forEach(corridor -> shapes.addAll(handles.border(corridor)));
            for (int zone = 0; zone < plan.zones().sinks().size(); zone++) {
                Point sign = frame.signCentre(zone);
                if (sign != null && !plan.plan().isFixed(zone)) {
                    shapes.add(handles.exit(sign));
                }
            }
        }
        return shapes;
    }

    @Override
    public @Nullable Gesture press(Pointer pointer) {
        Movable plan = moves.in(pointer.picture());
        if (plan == null) {
            return null;
        }
        int zone = pointer.frame().exitAt(pointer.x(), pointer.y());
        if (zone >= 0) {
            return moves.takeExit(plan, zone) ? new ExitDrag(plan, zone, pointer) : null;
        }
        Optional<Integer> border = borderAt(plan, pointer);
        if (border.isPresent()) {
            return new BorderDrag(plan, border.get());
        }
        return forkAt(plan, pointer)
                .map(place -> new RouteDrag(plan, place, pointer))
                .orElse(null);
    }

    @Override
    public Cursor cursor(Pointer pointer) {
        Movable plan = moves.in(pointer.picture());
        int zone = pointer.frame().exitAt(pointer.x(), pointer.y());
        boolean movable = plan != null
                && (zone >= 0
                        ? !plan.plan().isFixed(zone)
                        : borderAt(plan, pointer).isPresent()
                                || forkAt(plan, pointer).isPresent());
        return movable ? Cursor.MOVE : Cursor.DEFAULT;
    }

    private static Optional<Integer> borderAt(Movable plan, Pointer pointer) {
        Handles handles = handlesAt(pointer);
        return plan.borders().stream()
                .filter(corridor -> handles.isOnBorder(corridor, pointer.pixel()))
                .findFirst();
    }

    /** Returns the place under the pointer, if it has a choice of ways. */
    private static Optional<Integer> forkAt(Movable plan, Pointer pointer) {
        return Optional.of(pointer.frame().vertexAt(pointer.x(), pointer.y()))
                .filter(place -> place >= 0 && plan.plan().waysOn(place).size() > 1);
    }

    private static Handles handlesAt(Pointer pointer) {
        return new Handles(pointer.picture().building(), pointer.frame());
    }

    /** Returns the choice that is drawn nearest the pointer, if any is on show. */
    private static Optional<Integer> nearest(
            List<Integer> choices, IntFunction<Optional<Point>> where, Pointer pointer) {
        return choices.stream()
                .filter(choice -> where.apply(choice).isPresent())
                .min(Comparator.comparingDouble(
                        choice -> where.apply(choice).orElseThrow().distanceTo(pointer.pixel())));
    }

    private final class ExitDrag implements Gesture {
        private final Movable plan;
        private final int zone;
        private final Pointer start;

        ExitDrag(Movable plan, int zone, Pointer start) {
            this.plan = plan;
            this.zone = zone;
            this.start = start;
        }

        @Override
        public List<Shape> preview(Pointer pointer) {
            return spot(pointer)
                    .map(spot -> handlesAt(pointer)
                            .landing(spot.pixel(), pointer.pixel(), PlanText.letter(zone), nameOf(spot, pointer)))
                    .orElse(List.of());
        }

        @Override
        public void release(Pointer pointer) {
            spot(pointer).ifPresent(spot -> moves.moveExit(plan, zone, spot.place()));
        }

        private String nameOf(Spot spot, Pointer pointer) {
            return PlanText.place(
                    pointer.picture().building(),
                    spot.place(),
                    workspace.units().get());
        }

        private Optional<Spot> spot(Pointer pointer) {
            return pointer.isFarFrom(start)
                    ? Spot.nearest(pointer.picture().building(), pointer.frame(), pointer.pixel())
                    : Optional.empty();
        }
    }

    private final class BorderDrag implements Gesture {
        private final Movable plan;
        private final int border;
        private final List<Integer> corridors;

        BorderDrag(Movable plan, int border) {
            this.plan = plan;
            this.border = border;
            corridors = plan.plan().placesFor(border);
        }

        @Override
        public List<Shape> preview(Pointer pointer) {
            Handles handles = handlesAt(pointer);
            List<Shape> shapes = new ArrayList<>();
            corridors.forEach(
                    corridor -> handles.middle(corridor).map(handles::stop).ifPresent(shapes::add));
            target(pointer).ifPresent(corridor -> shapes.addAll(handles.border(corridor)));
            return shapes;
        }

        @Override
        public void release(Pointer pointer) {
            target(pointer).ifPresent(corridor -> moves.moveBorder(plan, border, corridor));
        }

        private Optional<Integer> target(Pointer pointer) {
            return nearest(corridors, handlesAt(pointer)::middle, pointer);
        }
    }

    private final class RouteDrag implements Gesture {
        private final Movable plan;
        private final int place;
        private final Pointer start;

        RouteDrag(Movable plan, int place, Pointer start) {
            this.plan = plan;
            this.place = place;
            this.start = start;
        }

        @Override
        public List<Shape> preview(Pointer pointer) {
            return target(pointer)
                    .map(chosen -> handlesAt(pointer).sending(place, plan.plan().waysOn(place), chosen))
                    .orElse(List.of());
        }

        @Override
        public void release(Pointer pointer) {
            target(pointer).ifPresent(neighbour -> moves.send(plan, place, neighbour));
        }

        private Optional<Integer> target(Pointer pointer) {
            Handles handles = handlesAt(pointer);
            return pointer.isFarFrom(start)
                    ? nearest(plan.plan().waysOn(place), neighbour -> handles.wayTo(place, neighbour), pointer)
                    : Optional.empty();
        }
    }
}
