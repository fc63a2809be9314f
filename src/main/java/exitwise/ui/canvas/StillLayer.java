package exitwise.ui.canvas;

import exitwise.drawing.Frame;
import exitwise.drawing.Picture;
import exitwise.drawing.Shape;
import exitwise.drawing.Viewport;
import exitwise.model.FloorPlan;
import exitwise.ui.state.Tasks;
import java.util.List;
import javafx.concurrent.Task;
import javafx.scene.canvas.Canvas;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;

/** The plan itself, painted only when it or the view changes. A very large one is prepared in the background. */
final class StillLayer {
    /** Up to this many vertices, listing the shapes fits into a frame. */
    static final int MOST_AT_ONCE = 20_000;

    private final Canvas canvas = new Canvas();
    private final FxPainter painter = new FxPainter(canvas);
    private final Affine catchUp = new Affine();
    private final Tasks tasks;
    private final Runnable askAgain;
    private String floorPlanImage = "";
    private @Nullable Viewport painted;
    private @Nullable Frame wanted;
    private @Nullable Overlay underlay;
    private List<Shape> beneath = List.of();
    private boolean preparing;
    private long edition;

    StillLayer(Tasks tasks, Runnable askAgain) {
        this.tasks = tasks;
        this.askAgain = askAgain;
        canvas.getTransforms().add(catchUp);
    }

    Canvas node() {
        return canvas;
    }

    void setUnderlay(@Nullable Overlay underlay) {
        this.underlay = underlay;
    }

    void show(Picture picture, Frame frame) {
        beneath = underlay == null ? List.of() : underlay.shapes(picture, frame);
        prepareFloorPlan(picture.network().floorPlan());
        if (picture.network().vertices().size() <= MOST_AT_ONCE) {
            edition++;
            wanted = null;
            paint(frame, frame.shapes());
            catchUp.setToIdentity();
        } else {
            wanted = frame;
            stretchTo(frame.viewport());
            if (!preparing) {
                prepare(frame);
            }
        }
    }

    private void prepare(Frame frame) {
        long begun = edition;
        preparing = true;
        Task<List<Shape>> task = tasks.run("", "The plan could not be drawn", frame::shapes, shapes -> {
            preparing = false;
            if (begun == edition) {
                paint(frame, shapes);
            }
            Frame newest = wanted;
            if (newest != null) {
                stretchTo(newest.viewport());
                if (!newest.equals(frame)) {
                    prepare(newest);
                }
            }
        });
        task.exceptionProperty().addListener((property, before, failure) -> preparing = false);
    }

    private void paint(Frame frame, List<Shape> shapes) {
        painted = frame.viewport();
        canvas.setWidth(painted.width());
        canvas.setHeight(painted.height());
        painter.repaint(frame.look().palette().background(), beneath);
        painter.paint(shapes);
    }

    /** Moves and scales the old pixels to where they belong in the new view, until new ones are ready. */
    private void stretchTo(Viewport view) {
        if (painted != null) {
            double factor = view.zoom() / painted.zoom();
            catchUp.setToTransform(factor, 0, view.pixelX(painted.left()), 0, factor, view.pixelY(painted.top()));
        }
    }

    private void prepareFloorPlan(@Nullable FloorPlan floorPlan) {
        if (floorPlan != null && !floorPlan.image().equals(floorPlanImage)) {
            floorPlanImage = floorPlan.image();
            tasks.run("", "The floor plan cannot be shown", () -> FloorPlanPixels.of(floorPlan), pixels -> {
                if (floorPlan.image().equals(floorPlanImage)) {
                    painter.setFloorPlan(pixels);
                    askAgain.run();
                }
            });
        }
    }
}
