package exitwise.io.read.ifc.survey;

import exitwise.io.read.ifc.shape.Planar;
import exitwise.io.read.ifc.step.ReadProgress;
import exitwise.io.read.ifc.survey.SpaceReader.Drawn;
import exitwise.model.graph.RoomUse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Makes each floor's spaces disjoint, so that nobody is counted twice. A space that mostly repeats smaller ones, such
 * as a flat or a gross area, is left out. Any other gives way to the smaller ones that it overlaps.
 */
final class FloorTiling {
    private static final double COLUMN_AREA = 1;
    private static final double SLIVER_AREA = 0.3;
    private static final double MOSTLY = 0.7;

    private final Storeys storeys;
    private final SpaceIndex index = new SpaceIndex();
    private final List<String> repeats = new ArrayList<>();
    private final List<String> trimmed = new ArrayList<>();
    private final List<String> inPieces = new ArrayList<>();

    private FloorTiling(Storeys storeys) {
        this.storeys = storeys;
    }

    static SpaceIndex of(List<Drawn> drawn, Storeys storeys, Findings findings) {
        FloorTiling tiling = new FloorTiling(storeys);
        RoomUse usual = count(drawn, RoomUse.HOME) > count(drawn, RoomUse.OFFICE) ? RoomUse.HOME : RoomUse.OFFICE;
        drawn.stream()
                .sorted(Comparator.comparingLong(
                        space -> Math.round(100 * space.plan().getArea())))
                .forEach(space -> tiling.lay(space, usual));
        findings.leaveOut(
                tiling.repeats, "Left out %s that only repeat or group others, whose people are counted there: %s.");
        findings.note(tiling.trimmed, "space", "Trimmed %s where smaller ones overlap them: %s.");
        findings.note(
                tiling.inPieces, "space", "Read %s as several places, since their floor is in separate pieces: %s.");
        SpaceIndex ordered = new SpaceIndex();
        tiling.index.all().stream()
                .sorted(Comparator.comparingInt(Space::level)
                        .thenComparing(space -> space.facts().label()))
                .forEach(ordered::add);
        return ordered;
    }

    private static long count(List<Drawn> drawn, RoomUse use) {
        return drawn.stream()
                .filter(space -> space.facts().recognised() && space.facts().use() == use)
                .count();
    }

    private void lay(Drawn space, RoomUse usual) {
        ReadProgress.stopIfCancelled();
        int level = storeys.levelOf(space);
        double bottom = Objects.requireNonNull(space.at()).z();
        SpaceFacts facts = space.facts();
        if (!facts.recognised() && facts.use() != RoomUse.UNOCCUPIED) {
            facts = facts.as(facts.kind(), usual);
        }
        Geometry free = freeOf(space.plan(), level);
        double covered = space.plan().getArea() - free.getArea();
        if (space.gross() || covered > MOSTLY * space.plan().getArea()) {
            repeats.add(facts.label());
            return;
        }
        if (covered > SLIVER_AREA) {
            trimmed.add(facts.label());
        }
        List<Polygon> all = Planar.polygons(free);
        List<Polygon> pieces = IntStream.range(0, all.size())
                .filter(i -> i == 0 || !Planar.grown(all.get(i), -0.25).isEmpty())
                .mapToObj(all::get)
                .toList();
        if (pieces.size() > 1) {
            inPieces.add(facts.label());
        }
        double area = pieces.stream().mapToDouble(Polygon::getArea).sum();
        for (Polygon piece : pieces) {
            index.add(new Space(
                    facts.share(piece.getArea() / area),
                    level,
                    withoutColumns(piece),
                    bottom,
                    bottom + space.height()));
        }
    }

    private Geometry freeOf(Geometry plan, int level) {
        List<Polygon> overlapping = index.near(plan.getEnvelopeInternal(), 0).stream()
                .filter(other -> other.level() == level)
                .map(Space::outline)
                .filter(other -> Planar.common(plan, other).getArea() > 0.01)
                .toList();
        return Planar.minus(plan, Planar.union(overlapping));
    }

    private static Polygon withoutColumns(Polygon piece) {
        LinearRing[] holes = IntStream.range(0, piece.getNumInteriorRing())
                .mapToObj(piece::getInteriorRingN)
                .filter(hole -> Planar.FACTORY.createPolygon(hole).getArea() > COLUMN_AREA)
                .toArray(LinearRing[]::new);
        return Planar.FACTORY.createPolygon(piece.getExteriorRing(), holes);
    }
}
