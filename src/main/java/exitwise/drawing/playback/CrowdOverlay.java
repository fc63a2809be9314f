package exitwise.drawing.playback;

import exitwise.drawing.map.Frame;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.drawing.style.Palette;
import exitwise.flow.Moment;
import exitwise.flow.Simulation;
import exitwise.model.Point;
import exitwise.model.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The people of one simulation, to be laid over a {@linkplain Look.Option#BACKDROP backdrop} of the same building and
 * sinks. Make one for each frame of the picture, and ask it for each time.
 */
public final class CrowdOverlay {
    /** How far a sum of people may fall short of its whole number. */
    private static final double ROUNDING = 1e-6;

    private final Simulation simulation;
    private final Frame frame;
    private final StreamLayer streams;
    private final QueueLayer queues;
    private final StairCounts stairs;

    public CrowdOverlay(Simulation simulation, Frame frame) {
        this.simulation = simulation;
        this.frame = frame;
        Routes routes = simulation.routes();
        Steps steps = new Steps(routes, frame);
        stairs = new StairCounts(steps);
        streams = new StreamLayer(steps, simulation.duration());
        queues = new QueueLayer(steps, simulation.scenario());
    }

    /** Returns the streams, wardens, queues and counts at one time, on the floors that are on show. */
    public List<Shape> at(double time) {
        Moment moment = simulation.at(time);
        List<Shape> shapes = new ArrayList<>();
        streams.addTo(shapes, moment);
        List<Bounds> taken = new ArrayList<>();
        List<Shape> counts = new ArrayList<>();
        for (int zone = 0; zone < simulation.routes().sinks().size(); zone++) {
            addCount(counts, taken, zone, moment);
        }
        queues.addTo(shapes, moment, taken);
        stairs.addTo(shapes, moment, taken);
        shapes.addAll(counts);
        return shapes;
    }

    /** Words a number of people. They flow as a fluid, but nobody wants to read of 12.37 people. */
    public static String headcount(double people) {
        return Long.toString(Math.round(people));
    }

    /** Words those who are out while others still walk. It rounds down, so that nobody is out before their time. */
    public static String outSoFar(double people) {
        return headcount(Math.floor(people + ROUNDING));
    }

    /** Pins the number who are out to a corner of a sign, filled in once its zone is empty. */
    private void addCount(List<Shape> shapes, List<Bounds> taken, int zone, Moment moment) {
        Point at = frame.signCentre(zone);
        if (at == null) {
            return;
        }
        double s = frame.look().textScale();
        double sign = frame.signRadius();
        boolean done = moment.time() >= simulation.zoneTime(zone);
        String text = done ? headcount(moment.outAt(zone)) : outSoFar(moment.outAt(zone));
        double size = 10.5 * s;
        double width = Typeface.BOLD.width("0".repeat(text.length()), size) + 10 * s;
        double rise = Math.max(sign + 6 * s, 18 * s);
        Bounds badge = DoubleStream.of(at.y() - rise, at.y() + rise - 14 * s)
                .mapToObj(top -> new Bounds(at.x() + sign - 3 * s, top, width, 14 * s))
                .filter(box -> frame.viewport().canvas().overlaps(box)
                        && taken.stream().noneMatch(box::overlaps))
                .findFirst()
                .orElse(null);
        if (badge == null) {
            return;
        }
        taken.add(badge);
        taken.add(Bounds.around(at.x(), at.y(), sign, sign));
        Palette palette = frame.look().palette();
        shapes.add(new Shape.Box(badge, 7 * s, done ? palette.exit() : palette.background(), palette.exit(), 1.3 * s));
        Point middle = badge.centre();
        shapes.add(Shape.Text.centred(
                text, middle.x(), middle.y(), size, Typeface.BOLD, done ? Colour.WHITE : palette.text()));
    }
}
