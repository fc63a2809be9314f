package exitwise.ui.own;

import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.zones.Zones;
import exitwise.edit.plan.OwnPlan;
import exitwise.model.BadInputException;
import exitwise.model.Place;
import exitwise.model.Point;
import exitwise.model.Routing;
import exitwise.text.PlanText;
import exitwise.ui.canvas.Gesture;
import exitwise.ui.canvas.Pointer;
import exitwise.ui.canvas.Tool;
import exitwise.ui.state.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;

/** Drags exits and borders. Each drop makes an own plan, whose figures the solver then works out. */
final class PlanTool implements Tool {
    private record Editing(Zones zones, OwnPlan plan, List<Integer> borders) {}

    private final Workspace workspace;
    private @Nullable Editing editing;

    PlanTool(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Returns the marks on all that can be dragged. */
    List<Shape> handles(Picture picture, Frame frame) {
        Editing plan = editing(picture);
        List<Shape> shapes = new ArrayList<>();
        if (plan != null) {
            Handles handles = new Handles(picture.building(), frame);
            plan.borders.forEach(corridor -> shapes.addAll(handles.border(corridor)));
            for (int zone = 0; zone < plan.zones.sinks().size(); zone++) {
                Point sign = frame.signCentre(zone);
                if (sign != null && !plan.plan.isFixed(zone)) {
                    shapes.add(handles.exit(sign));
                }
            }
        }
        return shapes;
    }

    @Override
    public @Nullable Gesture press(Pointer pointer) {
        Editing plan = editing(pointer.picture());
        if (plan == null) {
            return null;
        }
        int zone = pointer.frame().exitAt(pointer.x(), pointer.y());
        if (zone >= 0 && plan.plan.isFixed(zone)) {
            workspace.notices().post("Exit " + PlanText.letter(zone) + " already exists, so it stays where it is.");
            return null;
        } else if (zone >= 0) {
            return new ExitDrag(plan, zone, pointer);
        }
        return borderAt(plan, pointer)
                .map(corridor -> new BorderDrag(plan, corridor))
                .orElse(null);
    }

    @Override
    public Cursor cursor(Pointer pointer) {
        Editing plan = editing(pointer.picture());
        int zone = pointer.frame().exitAt(pointer.x(), pointer.y());
        boolean movable = plan != null
                && (zone >= 0
                        ? !plan.plan.isFixed(zone)
                        : borderAt(plan, pointer).isPresent());
        return movable ? Cursor.MOVE : Cursor.DEFAULT;
    }

    private static Optional<Integer> borderAt(Editing plan, Pointer pointer) {
        Handles handles = handlesAt(pointer);
        return plan.borders.stream()
                .filter(corridor -> handles.isOnBorder(corridor, pointer.pixel()))
                .findFirst();
    }

    private static Handles handlesAt(Pointer pointer) {
        return new Handles(pointer.picture().building(), pointer.frame());
    }

    /** Returns the plan on the canvas, unless it is out of date. */
    private @Nullable Editing editing(Picture picture) {
        Zones zones = picture.zones();
        if (zones == null
                || workspace.plans().stale().get()
                || !zones.equals(workspace.plans().zones().get())
                || zones.routes().building().corridors().size()
                        != picture.building().corridors().size()) {
            return null;
        }
        if (editing == null || !editing.zones.equals(zones)) {
            OwnPlan plan = new OwnPlan(zones.routes());
            editing = new Editing(zones, plan, plan.borders());
        }
        return editing;
    }

    private void adopt(Editing plan, Supplier<Routing> move) {
        try {
            Routing moved = move.get();
            if (plan.zones.equals(workspace.plans().zones().get())
                    && !workspace.plans().stale().get()) {
                workspace.document().apply("Change Plan", building -> building.withKeptPlan(moved));
            }
        } catch (BadInputException refused) {
            workspace.notices().post(String.valueOf(refused.getMessage()));
        }
    }

    private final class ExitDrag implements Gesture {
        private final Editing plan;
        private final int zone;
        private final Pointer start;

        ExitDrag(Editing plan, int zone, Pointer start) {
            this.plan = plan;
            this.zone = zone;
            this.start = start;
        }

        @Override
        public List<Shape> preview(Pointer pointer) {
            if (!pointer.isFarFrom(start)) {
                return List.of();
            }
            Spot spot = spot(pointer);
            String place = PlanText.place(
                    pointer.picture().building(),
                    spot.place(),
                    workspace.units().get());
            return handlesAt(pointer).landing(spot.pixel(), pointer.pixel(), PlanText.letter(zone), place);
        }

        @Override
        public void release(Pointer pointer) {
            Place target = spot(pointer).place();
            if (pointer.isFarFrom(start)
                    && !target.equals(plan.zones.sinks().get(zone).place())) {
                adopt(plan, () -> plan.plan.moveExit(zone, target));
            }
        }

        private Spot spot(Pointer pointer) {
            return Spot.nearest(pointer.picture().building(), pointer.frame(), pointer.pixel());
        }
    }

    private final class BorderDrag implements Gesture {
        private final Editing plan;
        private final int border;
        private final List<Integer> places;

        BorderDrag(Editing plan, int border) {
            this.plan = plan;
            this.border = border;
            places = plan.plan.placesFor(border);
        }

        @Override
        public List<Shape> preview(Pointer pointer) {
            if (!plan.equals(editing(pointer.picture()))) {
                return List.of();
            }
            Handles handles = handlesAt(pointer);
            List<Shape> shapes =
                    new ArrayList<>(places.stream().map(handles::stop).toList());
            shapes.addAll(handles.border(nearest(pointer)));
            return shapes;
        }

        @Override
        public void release(Pointer pointer) {
            if (plan.equals(editing(pointer.picture())) && nearest(pointer) != border) {
                adopt(plan, () -> plan.plan.moveBorder(border, nearest(pointer)));
            }
        }

        private int nearest(Pointer pointer) {
            Handles handles = handlesAt(pointer);
            return Collections.min(
                    places,
                    Comparator.comparingDouble(
                            corridor -> handles.middle(corridor).distanceTo(pointer.pixel())));
        }
    }
}
