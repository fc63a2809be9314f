package exitwise.drawing.map;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.graph.Adjacency;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the doorways that say where they are: junctions that stand in a wall, as those of an IFC model do. */
final class DoorGaps {
    private static final double METRES_OFF_WALL = 0.45;
    private static final double METRES_ON_WALL = 0.03;

    /** The middle of a gap, and its width in the picture's units. */
    record Gap(Point at, double width) {}

    private record Junction(Gap gap, List<LineSegment> corridors) {}

    private final STRtree junctions = new STRtree();
    private final double scale;

    DoorGaps(Picture picture, Adjacency adjacency) {
        Building building = picture.building();
        scale = building.scale();
        for (int v = 0; v < building.rooms().size(); v++) {
            if (picture.outline(v) != null
                    || !picture.shows(v)
                    || !building.rooms().get(v).isJunction()) {
                continue;
            }
            List<LineSegment> corridors = new ArrayList<>();
            double widest = 0;
            for (int i = 0; i < adjacency.degree(v); i++) {
                Corridor corridor = building.corridors().get(adjacency.edge(v, i));
                int other = adjacency.neighbour(v, i);
                if (corridor.width() != null && picture.showsLine(v, other)) {
                    corridors.add(segment(picture.position(v), picture.position(other)));
                    widest = Math.max(widest, corridor.width());
                }
            }
            if (corridors.size() > 1) {
                Gap gap = new Gap(picture.position(v), widest / scale);
                junctions.insert(new Envelope(corridors.get(0).p0), new Junction(gap, corridors));
            }
        }
    }

    /** Returns the gaps in one side of an outline. */
    List<Gap> in(Outline outline, Point from, Point to) {
        LineSegment side = segment(from, to);
        Envelope near = new Envelope(side.p0, side.p1);
        near.expandBy(METRES_OFF_WALL / scale);
        List<Gap> gaps = new ArrayList<>();
        junctions.query(near, item -> {
            Junction junction = (Junction) item;
            double metres = scale * side.distance(junction.corridors.get(0).p0);
            if (metres <= METRES_ON_WALL
                    || (metres <= METRES_OFF_WALL
                            && !outline.contains(junction.gap.at)
                            && junction.corridors.stream().anyMatch(way -> way.intersection(side) != null))) {
                gaps.add(junction.gap);
            }
        });
        return gaps;
    }

    private static LineSegment segment(Point from, Point to) {
        return new LineSegment(new Coordinate(from.x(), from.y()), new Coordinate(to.x(), to.y()));
    }
}
