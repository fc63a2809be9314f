package exitwise.drawing.chart;

import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.Look;
import exitwise.flow.Curve;
import exitwise.model.Point;
import exitwise.text.Units;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The chart of people out over time: one plan's curve, or that and the best plan's with the regret between them. */
public final class PeopleChart {
    /** Corners closer than this many pixels are drawn as one. */
    private static final double GRAIN = 0.5;

    private final Curve curve;
    private final @Nullable Curve hindsight;
    private final Units units;
    private final Look look;
    private final Bounds bounds;
    private final Axis people;
    private final Axis times;
    private final Plot plot;

    /**
     * Lays the chart out.
     *
     * @param hindsight the curve of the best plan for the same scenario, if it is to be shown
     * @param bounds all the space that the chart may take, with its key and scales
     */
    public PeopleChart(Curve curve, @Nullable Curve hindsight, Units units, Look look, Bounds bounds) {
        this.curve = curve;
        this.hindsight = hindsight;
        this.units = units;
        this.look = look;
        this.bounds = bounds;
        people = Axis.ofNumbers(curve.end().out(), Plot.steps(bounds, look));
        plot = new Plot(bounds, look, people);
        times = Axis.ofTimes(curve.end().time(), plot.area.width() / (60 * look.textScale()), units);
    }

    /**
     * Returns everything but the playhead.
     *
     * @param proven whether the plan in hindsight is proven the best, and not only the best found
     */
    public List<Shape> shapes(boolean proven) {
        String found = proven ? "" : " found";
        List<Shape> shapes = new ArrayList<>();
        Plot key = new Plot(bounds, look, people);
        plot.addGrid(shapes);
        times.ticks().forEach(tick -> plot.addFootLabel(shapes, times.wording().apply(tick), x(tick)));
        List<Point> line = trace(curve);
        List<Point> beneath = new ArrayList<>(line);
        beneath.add(new Point(x(curve.end().time()), plot.area.bottom()));
        beneath.add(new Point(plot.area.x(), plot.area.bottom()));
        shapes.add(new Shape.Polygon(beneath, ownColour().withOpacity(0.1)));
        key.addKey(shapes, hindsight == null ? "People out" : "People out, this plan", ownColour());
        if (hindsight != null) {
            key.addKey(shapes, "Best" + found + " in hindsight", hindsightColour());
            addRegret(shapes, hindsight.end().time(), key.keyEnd(), found);
            shapes.add(new Shape.Strokes(List.of(trace(hindsight)), 2 * look.textScale(), hindsightColour()));
        }
        shapes.add(new Shape.Strokes(List.of(line), 2 * look.textScale(), ownColour()));
        return shapes;
    }

    /** Returns the mark of one time, to lay over the chart. */
    public List<Shape> playhead(double time) {
        double s = look.textScale();
        double x = x(time);
        Colour paper = look.palette().background();
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Shape.Line(
                x,
                plot.area.y() - 3 * s,
                x,
                plot.area.bottom(),
                1.2 * s,
                look.palette().text()));
        if (hindsight != null) {
            shapes.add(new Shape.Disc(x, plot.y(hindsight.outAt(time)), 4 * s, hindsightColour(), paper, 1.5 * s));
        }
        shapes.add(new Shape.Disc(x, plot.y(curve.outAt(time)), 4 * s, ownColour(), paper, 1.5 * s));
        return shapes;
    }

    /** Returns the time of the run that lies at a pixel's x, or the nearer end of the run. */
    public double timeAt(double x) {
        double time = (x - plot.area.x()) / plot.area.width() * times.end();
        return Math.max(0, Math.min(curve.end().time(), time));
    }

    private void addRegret(List<Shape> shapes, double bestTime, double keyEnd, String found) {
        double s = look.textScale();
        double regret = curve.end().time() - bestTime;
        double from = x(bestTime);
        double to = x(curve.end().time());
        boolean behind = regret > 1e-9 * curve.end().time();
        Colour colour = behind ? look.palette().danger() : look.palette().mutedText();
        if (behind) {
            double top = plot.area.y();
            shapes.add(new Shape.Box(Bounds.between(from, top, to, plot.area.bottom()), 0, colour.withOpacity(0.1)));
            List<Point> bracket = List.of(
                    new Point(from, top), new Point(from, top - 5 * s), new Point(to, top - 5 * s), new Point(to, top));
            shapes.add(new Shape.Strokes(List.of(bracket), 1.2 * s, colour));
        }
        String text = behind ? "Regret" + found + " " + units.time(regret) : "No regret" + found;
        double half = Typeface.BOLD.width(text, Plot.TEXT_SIZE * s) / 2;
        double middle = Math.min(Math.max((from + to) / 2, keyEnd + half), bounds.right() - half);
        double y = middle - half < keyEnd - s ? plot.area.bottom() - 10 * s : plot.keyY();
        shapes.add(Shape.Text.centred(text, middle, y, Plot.TEXT_SIZE * s, Typeface.BOLD, colour));
    }

    private List<Point> trace(Curve traced) {
        List<Point> points = new ArrayList<>();
        for (Curve.Corner corner : traced.corners()) {
            Point point = new Point(x(corner.time()), plot.y(corner.out()));
            if (points.isEmpty()
                    || corner.equals(traced.end())
                    || point.distanceTo(points.get(points.size() - 1)) >= GRAIN) {
                points.add(point);
            }
        }
        return points;
    }

    private double x(double time) {
        return plot.area.x() + plot.area.width() * time / times.end();
    }

    private Colour ownColour() {
        return look.palette().accent();
    }

    private Colour hindsightColour() {
        return look.palette().neutral();
    }
}
