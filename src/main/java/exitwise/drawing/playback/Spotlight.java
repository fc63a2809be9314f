package exitwise.drawing.playback;

import exitwise.drawing.map.Frame;
import exitwise.drawing.paint.Colour;
import exitwise.drawing.paint.Shape;
import exitwise.model.Point;
import exitwise.model.Routes;
import java.util.ArrayList;
import java.util.List;

/**
 * Rings some vertices and lights their ways out.
 *
 * @param routes the plan, for the very building that a frame shows
 * @param vertices those to ring
 */
public record Spotlight(Routes routes, List<Integer> vertices) {
    public Spotlight {
        vertices = List.copyOf(vertices);
    }

    public List<Shape> shapes(Frame frame) {
        Steps steps = new Steps(routes, frame);

        Colour ink = frame.look().palette().text();
        boolean[] lit = new boolean[routes.building().rooms().size()];
        List<List<Point>> runs = new ArrayList<>();
        List<Shape> shapes = new ArrayList<>();
        Thinning rings = new Thinning(frame);
        Thinning ways = new Thinning(frame);
        for (int start : vertices) {
            for (int v = start; v != Routes.NONE && routes.corridor(v) != Routes.NONE && !lit[v]; v = routes.next(v)) {
                lit[v] = true;
                Steps.Track track = steps.track(v, frame.corridorWidth() * 2);
                if (track.from().distanceTo(track.to()) > Thinning.CELL || ways.admits(track.from())) {
                    runs.add(List.of(track.from(), track.to()));
                }
            }
            Point at = frame.centre(start);
            if (rings.admits(at)) {
                double width = frame.corridorWidth() * 0.6;
                shapes.add(new Shape.Disc(at.x(), at.y(), frame.radius(start) + 1.5 * width, Colour.NONE, ink, width));
            }
        }
        // The casing is wide enough to cover the arrows beneath.
        Colour casing = frame.look().palette().background();
        shapes.add(0, new Shape.Strokes(runs, frame.corridorWidth() * 4, casing));
        shapes.add(new Shape.Strokes(runs, frame.corridorWidth() * 1.2, ink));
        return shapes;
    }
}
