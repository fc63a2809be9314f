package exitwise.drawing.map;

import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.graph.Adjacency;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the walls in a room's outline: its sides, less those that are open to a neighbour, as between the sections of a
 * hall. A side is open where a corridor about as wide joins the two. A narrower door leaves a gap only if a
 * junction says where in the wall it is; see {@link DoorGaps}.
 */
final class Walls {
    private static final double METRES_APART = 0.2;
    private static final double LEAST_OPEN_SHARE = 0.8;

    private static final int LEAST_CORNERS_WITH_SEAM = 8;

    /** Two outlines with more pairs of sides than this keep all their walls. */
    private static final int MOST_PAIRS = 10_000;

    /** A part of a side, by the distance from the side's start. */
    private record Span(double start, double end) {}

    private final Picture picture;
    private final Building building;
    private final Adjacency adjacency;
    private final DoorGaps doors;

    private Walls(Picture picture) {
        this.picture = picture;
        building = picture.building();
        adjacency = new Adjacency(building.network());
        doors = new DoorGaps(picture, adjacency);
    }

    /** Returns the outlined rooms that a picture shows, the largest first. */
    static List<Picture.Walled> of(Picture picture) {
        List<Picture.Walled> walled = new ArrayList<>();
        Walls walls = null;
        for (int v = 0; v < picture.building().rooms().size(); v++) {
            Outline outline = picture.outline(v);
            if (outline != null && picture.shows(v)) {
                walls = walls == null ? new Walls(picture) : walls;
                walled.add(new Picture.Walled(v, outline, walls.runs(v, outline)));
            }
        }
        walled.sort(Comparator.comparingDouble(room -> -room.outline().size()));
        return walled;
    }

    private List<List<Point>> runs(int room, Outline outline) {
        List<List<Point>> runs = new ArrayList<>();
        List<Point> corners = outline.corners();
        BitSet seams = seams(corners);
        for (int i = seams.nextClearBit(0); i < corners.size(); i = seams.nextClearBit(i + 1)) {
            Point from = corners.get(i);
            Point to = corners.get((i + 1) % corners.size());
            double length = from.distanceTo(to);
            double done = 0;
            for (Span open : openings(room, outline, from, to)) {
                if (open.start > done) {
                    extend(runs, from.toward(to, done / length), from.toward(to, open.start / length));
                }
                done = Math.max(done, open.end);
            }
            if (done < length) {
                extend(runs, from.toward(to, done / length), to);
            }
        }
        return runs;
    }

    /** Returns the sides by which an outline runs in to a courtyard and, after going round it, back. */
    private static BitSet seams(List<Point> corners) {
        BitSet seams = new BitSet();
        Map<List<Point>, Integer> sides = new HashMap<>();
        for (int i = 0; corners.size() >= LEAST_CORNERS_WITH_SEAM && i < corners.size(); i++) {
            Point to = corners.get((i + 1) % corners.size());
            Integer back = sides.get(List.of(to, corners.get(i)));
            if (back != null && i - back > 1 && i - back < corners.size() - 1) {
                seams.set(back);
                seams.set(i);
            }
            sides.put(List.of(corners.get(i), to), i);
        }
        return seams;
    }

    private static void extend(List<List<Point>> runs, Point from, Point to) {
        List<Point> last = runs.isEmpty() ? List.of() : runs.get(runs.size() - 1);
        if (!last.isEmpty() && last.get(last.size() - 1).equals(from)) {
            last.add(to);
        } else {
            runs.add(new ArrayList<>(List.of(from, to)));
        }
    }

    private List<Span> openings(int room, Outline outline, Point from, Point to) {
        int sides = outline.corners().size();
        double length = from.distanceTo(to);
        List<Span> openings = new ArrayList<>();
        for (DoorGaps.Gap gap : length == 0 ? List.<DoorGaps.Gap>of() : doors.in(outline, from, to)) {
            Point at = gap.at().plus(-from.x(), -from.y());
            double along = (at.x() * (to.x() - from.x()) + at.y() * (to.y() - from.y())) / length;
            openings.add(new Span(Math.min(length, along - gap.width() / 2), along + gap.width() / 2));
        }
        for (int i = 0; i < adjacency.degree(room); i++) {
            int other = adjacency.neighbour(room, i);
            Outline beyond = picture.outline(other);
            Double width = building.corridors().get(adjacency.edge(room, i)).width();
            if (beyond != null
                    && width != null
                    && picture.showsLine(room, other)
                    && (long) sides * beyond.corners().size() <= MOST_PAIRS) {
                addShared(openings, from, to, beyond.corners(), width / building.scale());
            }
        }
        openings.sort(Comparator.comparingDouble(Span::start));
        return openings;
    }

    /** Adds the parts of a side that lie along the other outline, if the passage is as wide as they are together. */
    private void addShared(List<Span> openings, Point from, Point to, List<Point> other, double passage) {
        double length = from.distanceTo(to);
        double dx = (to.x() - from.x()) / length;
        double dy = (to.y() - from.y()) / length;
        double tolerance = METRES_APART / building.scale();
        List<Span> shared = new ArrayList<>();
        double total = 0;
        for (int i = 0; i < other.size(); i++) {
            Point p = other.get(i).plus(-from.x(), -from.y());
            Point q = other.get((i + 1) % other.size()).plus(-from.x(), -from.y());
            if (Math.abs(p.x() * dy - p.y() * dx) <= tolerance && Math.abs(q.x() * dy - q.y() * dx) <= tolerance) {
                double atP = p.x() * dx + p.y() * dy;
                double atQ = q.x() * dx + q.y() * dy;
                Span span = new Span(Math.max(0, Math.min(atP, atQ)), Math.min(length, Math.max(atP, atQ)));
                if (span.end - span.start > 2 * tolerance) {
                    shared.add(span);
                    total += span.end - span.start;
                }
            }
        }
        if (passage >= LEAST_OPEN_SHARE * total) {
            openings.addAll(shared);
        }
    }
}
