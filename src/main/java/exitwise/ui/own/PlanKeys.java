package exitwise.ui.own;

import static exitwise.model.Routes.NONE;

import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Picture;
import exitwise.drawing.paint.Shape;
import exitwise.model.Place;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.text.PlanText;
import exitwise.ui.canvas.PlanCanvas;
import exitwise.ui.own.HandMoves.Movable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Changes a plan by keyboard. The arrows move a ring from place to place, and Enter takes hold of the exit or the place
 * in it. The arrows then choose where the exit goes or which way the place leaves, and Enter makes it so.
 */
final class PlanKeys {
    private static final Map<KeyCode, Point> ARROWS = Map.of(
            KeyCode.LEFT, new Point(-1, 0),
            KeyCode.RIGHT, new Point(1, 0),
            KeyCode.UP, new Point(0, -1),
            KeyCode.DOWN, new Point(0, 1));

    /** How much farther a place counts for lying to one side of an arrow's direction. */
    private static final double SIDEWAYS_WEIGHT = 3;

    private final PlanCanvas canvas;
    private final HandMoves moves;
    private int ring = NONE;
    private int heldZone = NONE;
    private int chosenNeighbour = NONE;

    PlanKeys(PlanCanvas canvas, HandMoves moves) {
        this.canvas = canvas;
        this.moves = moves;
    }

    void reset() {
        ring = NONE;
        letGo();
    }

    void press(KeyEvent event) {
        Point arrow = ARROWS.get(event.getCode());
        boolean cancels = event.getCode() == KeyCode.ESCAPE && (heldZone != NONE || chosenNeighbour != NONE);
        if (event.isShortcutDown() || !(arrow != null || cancels || event.getCode() == KeyCode.ENTER)) {
            return;
        }
        event.consume();
        Movable plan = moves.in(canvas.picture());
        if (plan == null) {
            return;
        } else if (ring == NONE) {
            ring = plan.routes().outward()[0];
        } else if (cancels) {
            letGo();
        } else if (arrow != null) {
            steer(plan, arrow);
        } else {
            enter(plan);
        }
        canvas.revealRoom(room(plan, ring).id());
        canvas.redrawOverlays();
    }

    List<Shape> shapes(Picture picture, Frame frame) {
        Movable plan = moves.in(picture);
        if (plan == null || ring == NONE || !frame.shows(ring)) {
            return List.of();
        }
        Handles handles = new Handles(picture.building(), frame);
        String name = room(plan, ring).name();
        if (heldZone != NONE) {
            return handles.landing(frame.centre(ring), frame.centre(ring), PlanText.letter(heldZone), name);
        } else if (chosenNeighbour != NONE) {
            return handles.sending(ring, plan.plan().waysOn(ring), chosenNeighbour);
        }
        int zone = plan.routes().zone(ring);
        if (plan.routes().next(ring) == NONE && !plan.plan().isFixed(zone)) {
            return handles.ring(ring, name + ": Enter moves exit " + PlanText.letter(zone));
        }
        return handles.ring(ring, name + (plan.plan().waysOn(ring).size() > 1 ? ": Enter changes its way" : ""));
    }

    private void enter(Movable plan) {
        if (heldZone != NONE) {
            moves.moveExit(plan, heldZone, new Place.OnVertex(room(plan, ring).id()));
            letGo();
        } else if (chosenNeighbour != NONE) {
            moves.send(plan, ring, chosenNeighbour);
            letGo();
        } else if (plan.routes().next(ring) != NONE) {
            chosenNeighbour = plan.routes().next(ring);
        } else if (moves.takeExit(plan, plan.routes().zone(ring))) {
            heldZone = plan.routes().zone(ring);
        }
    }

    private void steer(Movable plan, Point arrow) {
        List<Integer> ways = plan.plan().waysOn(ring);
        if (chosenNeighbour == NONE) {
            ring = toward(arrow, plan, place -> heldZone == NONE || plan.plan().isFreeFor(heldZone, place));
        } else if (!ways.isEmpty()) {
            // In turn and not by direction, since a stair's far end may lie at the very same spot.
            int step = arrow.x() + arrow.y() > 0 ? 1 : -1;
            chosenNeighbour = ways.get(Math.floorMod(ways.indexOf(chosenNeighbour) + step, ways.size()));
        }
    }

    /** Returns the next place in a direction. After a change of floor it is the nearest one there. */
    private int toward(Point arrow, Movable plan, IntPredicate allowed) {
        Frame frame = canvas.frame();
        Point from = frame.centre(ring);
        return IntStream.range(0, plan.routes().building().rooms().size())
                .filter(place -> frame.shows(place) && allowed.test(place))
                .filter(place -> !frame.shows(ring) || along(arrow, from, frame.centre(place)) > 0)
                .boxed()
                .min(Comparator.comparingDouble(place -> remoteness(arrow, from, frame.centre(place))))
                .orElse(ring);
    }

    private static double remoteness(Point arrow, Point from, Point to) {
        return Math.abs(along(arrow, from, to))
                + SIDEWAYS_WEIGHT * Math.abs(along(new Point(arrow.y(), arrow.x()), from, to));
    }

    private static double along(Point direction, Point from, Point to) {
        return direction.x() * (to.x() - from.x()) + direction.y() * (to.y() - from.y());
    }

    private void letGo() {
        heldZone = NONE;
        chosenNeighbour = NONE;
    }

    private static Room room(Movable plan, int place) {
        return plan.routes().building().rooms().get(place);
    }
}
