package exitwise.drawing.chart;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.style.Look;
import exitwise.model.Cost;
import exitwise.model.Point;
import exitwise.text.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The chart of a full building's time and of max regret against the number of exits. */
public final class ExitsChart {
    /** The figures of the plan with k exits. */
    public record Figures(int k, double timeAtMax, double maxRegret) {}

    private final List<Figures> figures;
    private final String regretTitle;
    private final OptionalDouble target;
    private final Look look;
    private final Bounds bounds;
    private final Axis values;
    private final Plot plot;

    /**
     * Lays the chart out.
     *
     * @param figures in order of k; at least one
     * @param regretTitle what the key calls the regret
     * @param target the time that a full building should meet, if any
     */
    public ExitsChart(
            List<Figures> figures, String regretTitle, OptionalDouble target, Units units, Look look, Bounds bounds) {
        this.figures = List.copyOf(figures);
        this.regretTitle = regretTitle;
        this.look = look;
        this.bounds = bounds;
        double largest = figures.stream()
                .mapToDouble(each -> Math.max(each.timeAtMax, each.maxRegret))
                .max()
                .orElseThrow();
        // A target far above every plan would flatten the curves, and says nothing that the words beside it do not.
        this.target = target.orElse(0) > 2 * largest ? OptionalDouble.empty() : target;
        double end = 1.04 * Math.max(largest, this.target.orElse(0));
        double steps = Plot.steps(bounds, look);
        boolean timed = units.settings().cost() == Cost.EVACUATION;
        values = timed ? Axis.ofTimes(end, steps, units) : Axis.ofNumbers(end, steps);
        plot = new Plot(bounds, look, values);
    }

    /** Returns the chart, with the column of the chosen k shaded. */
    public List<Shape> shapes(int chosen) {
        double s = look.textScale();
        List<Shape> shapes = new ArrayList<>();
        plot.addGrid(shapes);
        int stride = (int) Math.ceil((plot.width("" + figures.get(figures.size() - 1).k) + 6 * s) / columnWidth());
        for (int i = 0; i < figures.size(); i++) {
            if (figures.get(i).k == chosen) {
                Bounds column = Bounds.around(x(i), plot.area.centre().y(), columnWidth() / 2, plot.area.height() / 2);
                shapes.add(new Shape.Box(column, 3 * s, look.palette().accent().withOpacity(0.13)));
            }
            if (i % stride == 0) {
                plot.addFootLabel(shapes, "" + figures.get(i).k, x(i));
            }
        }
        target.ifPresent(time -> shapes.add(new Shape.Line(
                plot.area.x(),
                plot.y(time),
                plot.area.right(),
                plot.y(time),
                1.2 * s,
                look.palette().text(),
                4 * s)));
        Plot key = new Plot(bounds, look, values);
        key.addKey(shapes, "When full", look.palette().accent());
        key.addKey(shapes, regretTitle, look.palette().danger());
        addSeries(shapes, Figures::maxRegret, look.palette().danger());
        addSeries(shapes, Figures::timeAtMax, look.palette().accent());
        return shapes;
    }

    /** Returns the k whose column is nearest to a pixel's x. */
    public int kAt(double x) {
        int column = (int) ((x - plot.area.x()) / columnWidth());
        return figures.get(Math.max(0, Math.min(figures.size() - 1, column))).k;
    }

    private void addSeries(List<Shape> shapes, ToDoubleFunction<Figures> value, Colour colour) {
        double s = look.textScale();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < figures.size(); i++) {
            points.add(new Point(x(i), plot.y(value.applyAsDouble(figures.get(i)))));
        }
        shapes.add(new Shape.Strokes(List.of(points), 2 * s, colour));
        double radius = Math.min(3.6 * s, columnWidth() / 3);
        for (Point point : points) {
            shapes.add(new Shape.Disc(
                    point.x(), point.y(), radius, colour, look.palette().background(), s));
        }
    }

    private double columnWidth() {
        return plot.area.width() / figures.size();
    }

    private double x(int column) {
        return plot.area.x() + (column + 0.5) * columnWidth();
    }
}
