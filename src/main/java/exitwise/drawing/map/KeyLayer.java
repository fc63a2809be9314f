package exitwise.drawing.map;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Floats the legend over the bottom left of a canvas, and the scale bar over its bottom right. */
final class KeyLayer {
    private static final double INSET = 12;

    /** On a canvas narrower than this, the key does not grow with the rest of the text. */
    private static final double LEAST_WIDTH_TO_GROW = 600;

    private final Scene scene;
    private final double scale;
    private final boolean hasBar;
    private final @Nullable Legend legend;

    KeyLayer(Scene scene) {
        this.scene = scene;
        Viewport view = scene.viewport;
        scale = Math.min(scene.scale, Math.max(1, view.width() / LEAST_WIDTH_TO_GROW));
        hasBar = scene.size() > 0
                && scene.look.has(Look.Option.SCALE_BAR)
                && scene.picture.metresPerUnit().isPresent();
        Legend wanted =
                new Legend(scene, scale, view.width() - (3 * INSET + (hasBar ? ScaleBar.WIDTH + INSET : 0)) * scale);
        boolean fits = wanted.height() > 0 && wanted.height() < view.height() / 4;
        legend = fits && scene.size() > 0 && scene.look.has(Look.Option.LEGEND) ? wanted : null;
    }

    /** Returns how much of the canvas's bottom the legend takes. */
    double height() {
        return legend == null ? 0 : legend.height() + INSET * scale;
    }

    /** Returns the shapes, and reports the space that they take. */
    List<Shape> shapes(Consumer<Bounds> space) {
        List<Shape> shapes = new ArrayList<>();
        double inset = INSET * scale;
        double bottom = scene.viewport.height() - inset;
        if (hasBar) {
            List<Shape> bar = new ArrayList<>();
            Bounds taken = ScaleBar.addTo(bar, scene, scale, scene.viewport.width() - 1.5 * inset, bottom);
            shapes.add(plate(taken, Colour.NONE, space));
            shapes.addAll(bar);
        }
        if (legend != null) {
            Bounds taken = new Bounds(1.5 * inset, bottom - legend.height(), legend.width(), legend.height());
            shapes.add(plate(taken, scene.palette.hairline(), space));
            legend.addTo(shapes, taken.x(), taken.y());
        }
        return shapes;
    }

    private Shape plate(Bounds content, Colour outline, Consumer<Bounds> space) {
        Bounds plate = Bounds.between(
                content.x() - 7 * scale,
                content.y() - 3 * scale,
                content.right() + 9 * scale,
                content.bottom() + 3 * scale);
        space.accept(plate);
        return new Shape.Box(plate, 6 * scale, scene.palette.background().withOpacity(0.92), outline, 1);
    }
}
