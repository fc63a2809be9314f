package exitwise.ui.canvas;

import exitwise.drawing.map.Frame;
import exitwise.drawing.map.Picture;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import org.jspecify.annotations.Nullable;

/**
 * The mouse over a canvas.
 *
 * @param picture what the canvas shows
 * @param frame its view, which tells what lies at a pixel
 * @param x in pixels
 * @param y in pixels
 * @param extending whether Shift, or the system's shortcut key, is down
 * @param clicks 2 on the second press of a double click
 */
public record Pointer(Picture picture, Frame frame, double x, double y, boolean extending, int clicks) {
    private static final double LEAST_DRAG = 4;

    public Point pixel() {
        return new Point(x, y);
    }

    /** Returns the place in the picture. In the overview, {@link Picture#onFloor} turns it into a floor's own. */
    public Point position() {
        return frame.viewport().toDrawing(x, y);
    }

    public @Nullable Room vertex() {
        int v = frame.vertexAt(x, y);
        return v < 0 ? null : picture.building().rooms().get(v);
    }

    public @Nullable Corridor edge() {
        int e = frame.edgeAt(x, y);
        return e < 0 ? null : picture.building().corridors().get(e);
    }

    /** Tells a drag from a click by an unsteady hand. */
    public boolean isFarFrom(Pointer other) {
        return pixel().distanceTo(other.pixel()) >= LEAST_DRAG;
    }
}
