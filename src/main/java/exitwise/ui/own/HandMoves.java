package exitwise.ui.own;

import exitwise.drawing.map.Picture;
import exitwise.drawing.zones.Zones;
import exitwise.edit.plan.OwnPlan;
import exitwise.model.BadInputException;
import exitwise.model.Place;
import exitwise.model.Routes;
import exitwise.model.Routing;
import exitwise.text.PlanText;
import exitwise.ui.state.Plans;
import exitwise.ui.state.Workspace;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Changes the plan on the canvas for the mouse and the keys. Each change is one undo step, and keeps the plan. */
final class HandMoves {
    /** A plan ready to be changed, with those of its borders that can move. */
    record Movable(Zones zones, OwnPlan plan, List<Integer> borders) {
        Routes routes() {
            return zones.routes();
        }
    }

    private final Workspace workspace;
    private final Plans plans;
    private @Nullable Movable last;

    HandMoves(Workspace workspace) {
        this.workspace = workspace;
        plans = workspace.plans();
    }

    /** Makes a plan the document's kept one, and shows it. */
    static void keep(Workspace workspace, String step, Routing plan) {
        if (plan.equals(workspace.building().keptPlan())) {
            workspace.plans().showDocumentsPlan();
        } else {
            workspace.document().apply(step, building -> building.withKeptPlan(plan));
        }
    }

    /** Returns the plan in a picture, unless it is out of date. */
    @Nullable
    Movable in(Picture picture) {
        Zones zones = picture.zones();
        if (zones == null
                || !isOnShow(zones)
                || zones.routes().building().corridors().size()
                        != picture.building().corridors().size()) {
            return null;
        }
        if (last == null || !last.zones.equals(zones)) {
            OwnPlan plan = new OwnPlan(zones.routes());
            List<Integer> borders = plan.borders().stream()
                    .filter(border -> plan.placesFor(border).size() > 1)
                    .toList();
            last = new Movable(zones, plan, borders);
        }
        return last;
    }

    /** Tells whether a zone's exit can be moved, and tells the user if it cannot. */
    boolean takeExit(Movable from, int zone) {
        boolean fixed = from.plan.isFixed(zone);
        if (fixed) {
            workspace.notices().post("Exit " + PlanText.letter(zone) + " already exists, so it stays where it is.");
        }
        return !fixed;
    }

    void moveExit(Movable from, int zone, Place target) {
        if (!target.equals(from.zones.sinks().get(zone).place())) {
            adopt("Move Exit", from, () -> from.plan.moveExit(zone, target));
        }
    }

    void moveBorder(Movable from, int border, int target) {
        if (target != border) {
            adopt("Move Border", from, () -> from.plan.moveBorder(border, target));
        }
    }

    void send(Movable from, int place, int neighbour) {
        if (neighbour != from.routes().next(place)) {
            adopt("Change Route", from, () -> from.plan.send(place, neighbour));
        }
    }

    /** A gesture outlives the zones that it began on when their figures arrive, so the routes are compared. */
    boolean isStillOnShow(Movable from) {
        Zones zones = plans.zones().get();
        return zones != null
                && !plans.stale().get()
                && (zones.equals(from.zones)
                        || zones.routes().routing().equals(from.routes().routing()));
    }

    private boolean isOnShow(Zones zones) {
        return !plans.stale().get() && zones.equals(plans.zones().get());
    }

    private void adopt(String step, Movable from, Supplier<Routing> move) {
        try {
            if (isStillOnShow(from)) {
                keep(workspace, step, move.get());
            }
        } catch (BadInputException refused) {
            workspace.notices().post(String.valueOf(refused.getMessage()));
        }
    }
}
