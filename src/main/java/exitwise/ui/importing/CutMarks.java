package exitwise.ui.importing;

import exitwise.drawing.Frame;
import exitwise.drawing.Palette;
import exitwise.drawing.Shape;
import exitwise.graph.Repair;
import exitwise.model.Network;
import exitwise.model.Point;
import java.util.List;
import java.util.stream.Stream;

/** Crosses the corridors and rooms that cutting to a tree would leave out. */
final class CutMarks {
    /** More would cost more than a frame; zooming in shows the rest. */
    private static final int MOST = 500;

    private CutMarks() {}

    /** Returns the marks for a frame that shows the repair's network. */
    static List<Shape> of(Repair repair, Frame frame) {
        Network network = repair.before();
        Stream<Point> corridors = repair.cutEdges().stream()
                .map(e -> frame.centre(network.fromIndex(e)).toward(frame.centre(network.toIndex(e)), 0.5));
        return Stream.concat(corridors, repair.droppedVertices().stream().map(frame::centre))
                .filter(at -> frame.viewport().canvas().contains(at.x(), at.y()))
                .limit(MOST)
                .flatMap(at ->
                        cross(at, frame.look().palette(), 3.5 * frame.look().textScale()))
                .toList();
    }

    private static Stream<Shape> cross(Point at, Palette palette, double arm) {
        double x = at.x();
        double y = at.y();
        return Stream.of(
                new Shape.Disc(x, y, 2.5 * arm, palette.danger()),
                new Shape.Line(x - arm, y - arm, x + arm, y + arm, 0.6 * arm, palette.background()),
                new Shape.Line(x - arm, y + arm, x + arm, y - arm, 0.6 * arm, palette.background()));
    }
}
