package exitwise.ui.controls;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import exitwise.ui.canvas.FxPainter;
import java.util.List;
import java.util.function.BiFunction;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;

/** Paints a chart that is laid out afresh for each size and look. */
public final class ChartView extends Region {
    private final Canvas canvas = new Canvas();
    private final FxPainter painter = new FxPainter(canvas);
    private final ObservableObjectValue<Look> look;
    private final BiFunction<Look, Bounds, List<Shape>> chart;
    private List<Shape> still = List.of();
    private List<Shape> moving = List.of();

    public ChartView(ObservableObjectValue<Look> look, BiFunction<Look, Bounds, List<Shape>> chart) {
        this.look = look;
        this.chart = chart;
        canvas.setManaged(false);
        getChildren().add(canvas);
        getStyleClass().add("chart-view");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        look.subscribe(this::refresh);
    }

    /** Asks for the chart again. */
    public void refresh() {
        if (canvas.getWidth() > 0 && canvas.getHeight() > 0) {
            still = chart.apply(look.get(), new Bounds(0, 0, canvas.getWidth(), canvas.getHeight()));
            paint();
        }
    }

    /** Replaces what lies over the chart. */
    public void overlay(List<Shape> shapes) {
        moving = shapes;
        paint();
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            refresh();
        }
    }

    private void paint() {
        painter.repaint(Colour.NONE, still);
        painter.paint(moving);
    }
}
