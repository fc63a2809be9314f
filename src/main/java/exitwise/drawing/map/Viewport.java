package exitwise.drawing.map;

import exitwise.drawing.paint.Bounds;
import exitwise.model.Point;

/**
 * The part of the drawing that a canvas or a page shows.
 *
 * @param width of the canvas, in pixels
 * @param height of the canvas, in pixels
 * @param zoom pixels for each unit of the drawing
 * @param left the drawing's x at the canvas's left side
 * @param top the drawing's y at the canvas's top
 */
public record Viewport(double width, double height, double zoom, double left, double top) {
    /** The zoom at which a lone vertex is shown: a canvas then spans a building's few dozen metres. */
    private static final double DEFAULT_ZOOM = 20;

    /** Returns the view of a canvas that centres {@code drawing} in the pixels of {@code area}, as large as fits. */
    public static Viewport fitting(Bounds drawing, double width, double height, Bounds area) {
        double zoom =
                Math.min(Math.max(1, area.width()) / drawing.width(), Math.max(1, area.height()) / drawing.height());
        zoom = Double.isFinite(zoom) ? zoom : DEFAULT_ZOOM;
        Point middle = drawing.centre();
        Point target = area.centre();
        return new Viewport(width, height, zoom, middle.x() - target.x() / zoom, middle.y() - target.y() / zoom);
    }

    public double pixelX(double x) {
        return (x - left) * zoom;
    }

    public double pixelY(double y) {
        return (y - top) * zoom;
    }

    public Point toPixels(Point position) {
        return new Point(pixelX(position.x()), pixelY(position.y()));
    }

    public Bounds toPixels(Bounds bounds) {
        return new Bounds(pixelX(bounds.x()), pixelY(bounds.y()), bounds.width() * zoom, bounds.height() * zoom);
    }

    Bounds toDrawing(Bounds pixels) {
        return new Bounds(
                left + pixels.x() / zoom, top + pixels.y() / zoom, pixels.width() / zoom, pixels.height() / zoom);
    }

    public Point toDrawing(double pixelX, double pixelY) {
        return new Point(left + pixelX / zoom, top + pixelY / zoom);
    }

    /** Returns the whole canvas, in pixels. */
    public Bounds canvas() {
        return new Bounds(0, 0, width, height);
    }

    /** Returns the view after the drawing is dragged by so many pixels. */
    public Viewport panned(double dx, double dy) {
        return new Viewport(width, height, zoom, left - dx / zoom, top - dy / zoom);
    }

    /** Returns the view magnified by a factor, with the given pixel staying in place. */
    public Viewport zoomed(double factor, double pixelX, double pixelY) {
        Point fixed = toDrawing(pixelX, pixelY);
        double newZoom = zoom * factor;
        return new Viewport(width, height, newZoom, fixed.x() - pixelX / newZoom, fixed.y() - pixelY / newZoom);
    }

    /** Returns the view on a canvas of another size, with the same centre and zoom. */
    public Viewport resized(double newWidth, double newHeight) {
        return new Viewport(newWidth, newHeight, zoom, left, top)
                .panned((newWidth - width) / 2, (newHeight - height) / 2);
    }
}
