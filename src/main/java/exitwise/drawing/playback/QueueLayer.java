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
import java.util.Map;
import java.util.stream.IntStream;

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

    private static final double SHARE_OF_A_ROOM = 0.75;

    private record Queue(int vertex, double people, Point at, double radius, boolean held) {}

    private final Routes routes;
    private final Scenario scenario;
    private final Frame frame;
    private final double scale;

    /** The radius of one person at a junction. */
    private final double unitRadius;

    /** For each room with an outline, the radius of a disc that fits into it with space to spare; otherwise 0. */
    private final double[] floorSpace;

    /** The stair tag beside each landing, which its queue must not hide. */
    private final Map<Integer, Bounds> tags;

    QueueLayer(Steps steps, Scenario scenario) {
        routes = steps.routes();
        frame = steps.frame();
        this.scenario = scenario;
        tags = steps.tagsByLanding();
        floorSpace = IntStream.range(0, scenario.size())
                .mapToDouble(v -> SHARE_OF_A_ROOM * narrowSide(frame.outline(v)) / 2)
                .toArray();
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
        List<Bounds> signs = List.copyOf(taken);
        List<Bounds> discs = new ArrayList<>();
        for (int rank = 0; rank < queues.size(); rank++) {
            Queue queue = queues.get(rank);
            if (rank < MOST_COUNTS && addCounted(counted, queue, rank < MOST_ENLARGED, signs, discs)) {
                continue;
            }
            if (queue.radius > Thinning.CELL || thinning.admits(queue.at)) {
                shapes.add(disc(queue, queue.radius));
            }
        }
        shapes.addAll(counted);
        taken.addAll(discs);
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
        double full = floorSpace[v] > 0 ? Math.min(floorSpace[v], unitRadius * Math.sqrt(max)) : frame.radius(v);
        double own = max == 0 ? 0 : full * Math.sqrt(Math.min(1, people / max));
        double overflow = unitRadius * Math.sqrt(Math.max(0, people - max));
        return Math.min(Math.sqrt(own * own + overflow * overflow), Math.max(own, LARGEST * frame.corridorWidth()));
    }

    /** A disc too small for its count grows to hold it, if its ring or the picture has room, or it matters most. */
    private boolean addCounted(
            List<Shape> shapes, Queue queue, boolean amongLongest, List<Bounds> signs, List<Bounds> discs) {
        double least = LEAST_COUNTED_RADIUS * scale;
        boolean roomy = frame.corridorWidth() * 4 >= least || floorSpace[queue.vertex] >= least;
        if (queue.people < 0.5 || !(roomy || amongLongest || queue.radius >= least)) {
            return false;
        }
        String text = CrowdOverlay.headcount(queue.people);
        double size = Math.max(10 * scale, Math.min(13 * scale, queue.radius * 0.85));
        double radius = Math.max(Math.max(least, queue.radius), Typeface.BOLD.width(text, size) / 2 + 2 * scale);
        Shape.Disc disc = disc(queue, radius);
        double x = disc.x();
        double y = disc.y();
        Shape.Text count =
                Shape.Text.centred(text, x, y, size, Typeface.BOLD, disc.fill().legibleText());
        Bounds space = Bounds.around(x, y, radius * 0.85, radius * 0.85);
        if (discs.stream().anyMatch(space::overlaps) || signs.stream().anyMatch(count.bounds()::overlaps)) {
            return false;
        }
        discs.add(space);
        Colour colour = colour(queue);
        boolean piledUp = queue.people > scenario.weight(queue.vertex) + 0.5;
        if (piledUp) {
            shapes.add(new Shape.Disc(x, y, radius + 4 * scale, colour.withOpacity(0.3)));
        }
        shapes.add(disc);
        shapes.add(count);
        return true;
    }

    private Shape.Disc disc(Queue queue, double radius) {
        Colour colour = colour(queue);
        Point at = clearOfTag(queue, radius);
        if (!queue.held) {
            return new Shape.Disc(at.x(), at.y(), radius, colour);
        }
        Colour pale = colour.toward(frame.look().palette().background(), 0.75);
        return new Shape.Disc(at.x(), at.y(), radius, pale, colour, Math.min(1.5 * scale, radius / 3));
    }

    /** Moves a disc straight away from its landing's tag until the two only touch. It still covers the landing. */
    private Point clearOfTag(Queue queue, double radius) {
        Point at = queue.at;
        Bounds tag = tags.get(queue.vertex);
        if (tag == null) {
            return at;
        }
        Point nearest = new Point(
                Math.max(tag.x(), Math.min(tag.right(), at.x())), Math.max(tag.y(), Math.min(tag.bottom(), at.y())));
        double gap = nearest.distanceTo(at);
        return gap == 0 || gap >= radius + scale ? at : nearest.toward(at, (radius + scale) / gap);
    }

    private static double narrowSide(List<Point> corners) {
        return corners.stream()
                .map(corner -> Bounds.around(corner.x(), corner.y(), 0, 0))
                .reduce(Bounds::union)
                .map(box -> Math.min(box.width(), box.height()))
                .orElse(0.0);
    }

    private Colour colour(Queue queue) {
        return frame.zoneColour(routes.zone(queue.vertex));
    }
}
