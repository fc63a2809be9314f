package exitwise.ui.editing;

import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Viewport;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.RoundNumbers;
import exitwise.model.Point;
import exitwise.ui.canvas.PlanCanvas;
import exitwise.ui.state.Workspace;
import java.util.ArrayList;
import java.util.List;

/** The grid that drawing snaps to. Its step is a round length in the unit on show, and follows the zoom. */
public final class Grid {
    private static final double WIDEST_PIXELS = 45;

    private final Workspace workspace;
    private final PlanCanvas canvas;

    Grid(Workspace workspace, PlanCanvas canvas) {
        this.workspace = workspace;
        this.canvas = canvas;
        workspace.settings().snap().subscribe(on -> canvas.setUnderlay(on ? (picture, frame) -> lines(frame) : null));
    }

    public boolean isOn() {
        return workspace.settings().snap().get();
    }

    /** Returns the distance between two lines, in the drawing's units. */
    public double step() {
        double shownPerUnit =
                workspace.units().get().shownLength(workspace.building().scale());
        return RoundNumbers.roundAtMost(WIDEST_PIXELS / canvas.viewport().get().zoom() * shownPerUnit) / shownPerUnit;
    }

    /** Returns the nearest crossing or, with the grid off, the place without digits that are finer than a pixel. */
    public Point snap(Point position) {
        double step = isOn()
                ? step()
                : Math.pow(10, Math.floor(Math.log10(1 / canvas.viewport().get().zoom())));
        return new Point(Math.round(position.x() / step) * step, Math.round(position.y() / step) * step);
    }

    private List<Shape> lines(Frame frame) {
        Viewport view = frame.viewport();
        Colour colour =
                frame.look().palette().hairline().toward(frame.look().palette().background(), 0.5);
        double step = step();
        double gap = step * view.zoom();
        List<Shape> lines = new ArrayList<>();
        for (double x = view.pixelX(Math.ceil(view.left() / step) * step); x < view.width(); x += gap) {
            lines.add(new Shape.Box(new Bounds(Math.floor(x), 0, 1, view.height()), 0, colour));
        }
        for (double y = view.pixelY(Math.ceil(view.top() / step) * step); y < view.height(); y += gap) {
            lines.add(new Shape.Box(new Bounds(0, Math.floor(y), view.width(), 1), 0, colour));
        }
        return lines;
    }
}
