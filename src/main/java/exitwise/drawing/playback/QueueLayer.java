package exitwise.drawing.playback;

import exitwise.drawing.map.Frame;
import exitwise.drawing.paint.Bounds;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.drawing.paint.Typeface;
import exitwise.flow.Moment;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Draws those who wait, as discs whose area follows their number. A full room fills its ring, and a queue at a
 * junction is as large as a room of as many people. The longest queues carry their counts. Those
 * whose delay is not yet over are pale.
 */
final class QueueLayer {
    private static final int MOST_COUNTS = 60;
    private static final int MOST_ENLARGED = 6;
    private static final double LEAST_COUNTED_RADIUS = 8;

    /** The radii of a queue as long as the largest room holds, and of any longer one at most, in corridor widths. */
    private static final double ROOMFUL = 6;

    private static final double LARGEST = 10;

    private record Queue(int vertex, double people, Point at, double radius, boolean held) {}

    private final Routes routes;
    private final Scenario scenario;
    private final Frame frame;
    private final double scale;

    /** The radius of one person at a junction. */
    private final double unitRadius;

    QueueLayer(Routes routes, Scenario scenario, Frame frame) {
        this.routes = routes;
        this.scenario = scenario;
        this.frame = frame;
        scale = frame.look().textScale();
        double most = 0;
        for (Room room : routes.building().rooms()) {
            most = Math.max(most, room.max());
        }
        unitRadius = most == 0 ? 0 : ROOMFUL * frame.corridorWidth() / Math.sqrt(most);
    }

    /** Adds the queues, with no count on any of the space that is taken. */
    void addTo(List<Shape> shapes, Moment moment, List<Bounds> taken) {
        List<Queue> queues = inView(moment);
        queues.sort(Comparator.comparingDouble(Queue::people).reversed());
        Thinning thinning = new Thinning(frame);
        List<Shape> counted = new ArrayList<>();
        for (int rank = 0; rank < queues.size(); rank++) {
            Queue queue = queues.get(rank);
            if (rank < MOST_COUNTS && addCounted(counted, queue, rank < MOST_ENLARGED, taken)) {
                continue;
            }
            if (queue.radius > Thinning.CELL || thinning.admits(queue.at)) {
                shapes.add(disc(queue, queue.radius));
            }
        }
        shapes.addAll(counted);
    }

    private List<Queue> inView(Moment moment) {
        Bounds view = frame.viewport().canvas().grown(LARGEST * frame.corridorWidth());
        List<Queue> queues = new ArrayList<>();
        for (int v = 0; v < scenario.size(); v++) {
            double people = moment.waitingAt(v);
            if (people > 0 && frame.shows(v)) {
                Point at = frame.centre(v);
                if (view.contains(at.x(), at.y())) {
                    queues.add(new Queue(v, people, at, radius(v, people), moment.heldAt(v) == people));
                }
            }
        }
        return queues;
    }

    private double radius(int v, double people) {
        double max = routes.building().rooms().get(v).max();
        double own = max == 0 ? 0 : frame.radius(v) * Math.sqrt(Math.min(1, people / max));
        double overflow = unitRadius * Math.sqrt(Math.max(0, people - max));
        return Math.min(Math.sqrt(own * own + overflow * overflow), Math.max(own, LARGEST * frame.corridorWidth()));
    }

    /** A disc too small for its count grows to hold it, if its ring or the picture has room, or it matters most. */
    private boolean addCounted(List<Shape> shapes, Queue queue, boolean amongLongest, List<Bounds> taken) {
        double least = LEAST_COUNTED_RADIUS * scale;
        boolean roomy = frame.corridorWidth() * 4 >= least;
        if (queue.people < 0.5 || !(roomy || amongLongest || queue.radius >= least)) {
            return false;
        }
        String text = CrowdOverlay.headcount(queue.people);
        double size = Math.max(10 * scale, Math.min(13 * scale, queue.radius * 0.85));
        double radius = Math.max(Math.max(least, queue.radius), Typeface.BOLD.width(text, size) / 2 + 2 * scale);
        double x = queue.at.x();
        double y = queue.at.y();
        Bounds space = Bounds.around(x, y, radius * 0.85, radius * 0.85);
        if (taken.stream().anyMatch(space::overlaps)) {
            return false;
        }
        taken.add(space);
        Colour colour = colour(queue);
        boolean piledUp = queue.people > scenario.weight(queue.vertex) + 0.5;
        if (piledUp) {
            shapes.add(new Shape.Disc(x, y, radius + 4 * scale, colour.withOpacity(0.3)));
        }
        Shape.Disc disc = disc(queue, radius);
        shapes.add(disc);
        shapes.add(
                Shape.Text.centred(text, x, y, size, Typeface.BOLD, disc.fill().legibleText()));
        return true;
    }

    private Shape.Disc disc(Queue queue, double radius) {
        Colour colour = colour(queue);
        if (!queue.held) {
            return new Shape.Disc(queue.at.x(), queue.at.y(), radius, colour);
        }
        Colour pale = colour.toward(frame.look().palette().background(), 0.75);
        return new Shape.Disc(queue.at.x(), queue.at.y(), radius, pale, colour, Math.min(1.5 * scale, radius / 3));
    }

    private Colour colour(Queue queue) {
        return frame.zoneColour(routes.zone(queue.vertex));
    }
}
