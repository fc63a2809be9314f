package exitwise.drawing.playback;

import exitwise.drawing.map.Frame;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.flow.Moment;
import exitwise.model.Point;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Counts those who are between two floors, where no line is drawn for them to walk along. The count stands by the
 * landing that they left or, if only the other floor is on show, by the one that they are coming to.
 */
final class StairCounts {
    /** Where a count may stand around its landing's tag, best first. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

    private final Steps steps;
    private final Frame frame;
    private final double scale;

    StairCounts(Steps steps) {
        this.steps = steps;
        frame = steps.frame();
        scale = frame.look().textScale();
    }

    void addTo(List<Shape> shapes, Moment moment, List<Bounds> taken) {
        Map<Integer, Double> onFlight = new TreeMap<>();
        for (Moment.Stream stream : moment.streams()) {
            if (steps.leavesFloor(stream.vertex())) {
                onFlight.merge(stream.vertex(), stream.people(), Double::sum);
            }
        }
        onFlight.forEach((from, people) -> {
            int to = steps.farEnd(from);
            Bounds landing = frame.shows(from) ? landing(from, to) : landing(to, from);
            if (people >= 0.5 && frame.viewport().canvas().overlaps(landing)) {
                Colour colour = frame.zoneColour(steps.routes().zone(from));
                add(shapes, taken, landing, CrowdOverlay.headcount(people), colour);
            }
        });
    }

    private Bounds landing(int room, int other) {
        Bounds tag = frame.stairTag(room, other);
        Point at = frame.centre(room);
        return tag != null ? tag : Bounds.around(at.x(), at.y(), frame.radius(room), frame.radius(room));
    }

    private void add(List<Shape> shapes, List<Bounds> taken, Bounds landing, String count, Colour colour) {
        double size = 10 * scale;
        double step = 2.6 * scale;
        double halfWidth = (Typeface.BOLD.width("0".repeat(count.length()), size) + 3 * step) / 2 + 5.5 * scale;
        double halfHeight = 7 * scale;
        for (int[] side : SIDES) {
            Bounds box = Bounds.around(
                    landing.centre().x() + side[0] * (landing.width() / 2 + halfWidth + 2 * scale),
                    landing.centre().y() + side[1] * (landing.height() / 2 + halfHeight + 2 * scale),
                    halfWidth,
                    halfHeight);
            if (taken.stream().noneMatch(box::overlaps)) {
                taken.add(box);
                Colour ink = frame.look().palette().text();
                Colour fill = colour.toward(frame.look().palette().background(), 0.72);
                shapes.add(new Shape.Box(box, 3 * scale, fill, colour, 1.2 * scale));
                double left = box.x() + 4 * scale;
                shapes.add(flight(left, box.centre().y() - 1.5 * step, step, ink));
                double middle = (left + 3 * step + box.right()) / 2 - scale / 2;
                shapes.add(Shape.Text.centred(count, middle, box.centre().y(), size, Typeface.BOLD, ink));
                return;
            }
        }
    }

    /** Returns a small flight of three steps, seen from the side. */
    private static Shape flight(double left, double top, double step, Colour ink) {
        return new Shape.Polygon(
                List.of(
                        new Point(left, top),
                        new Point(left + step, top),
                        new Point(left + step, top + step),
                        new Point(left + 2 * step, top + step),
                        new Point(left + 2 * step, top + 2 * step),
                        new Point(left + 3 * step, top + 2 * step),
                        new Point(left + 3 * step, top + 3 * step),
                        new Point(left, top + 3 * step)),
                ink);
    }
}
