package exitwise.wayfinding;

import static exitwise.model.Routes.NONE;

import exitwise.model.Building;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.graph.Adjacency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the line that people walk, where a corridor gives only its two ends: square through each doorway, and round the
 * corners within an outline. It remembers what it has worked out, and is for one thread.
 */
public final class Walkways {
    private static final double METRES_IN_WALL = 0.1;
    private static final double METRES_PAST_DOOR = 1.5;
    private static final double METRES_PAST_OPENING = 0.3;

    /** A passage that takes this share of a wall is an opening, as between the sections of a hall. */
    private static final double OPEN_SHARE = 0.8;

    /** A corridor's doorways in the room that it leaves and in the room that it enters. */
    public record Crossing(@Nullable Doorway out, @Nullable Doorway in, boolean open) {
        static final Crossing FREE = new Crossing(null, null, false);
    }

    /** A point of a track, and the room that it lies in. */
    private record Stop(Point at, @Nullable Enclosure room) {}

    private record Stretch(Point from, Point to) {}

    private final Building building;
    private final List<Likeness> likenesses;
    private final Adjacency adjacency;
    private final Map<Integer, Enclosure> own = new HashMap<>();
    private final Map<Integer, STRtree> byFloor = new HashMap<>();
    private final Map<Integer, Optional<Enclosure>> around = new HashMap<>();
    private final Map<Long, Crossing> crossings = new HashMap<>();
    private final Map<Stretch, List<Point>> bends = new HashMap<>();

    /** Takes a building whose places have positions, and the likeness of its floors from before any were made up. */
    public Walkways(Building building, List<Likeness> likenesses) {
        this.building = building;
        this.likenesses = likenesses;
        adjacency = new Adjacency(building.network());
        for (int v = 0; v < building.rooms().size(); v++) {
            Room room = building.rooms().get(v);
            if (!room.outline().isEmpty()) {
                Enclosure enclosure = new Enclosure(v, room.outline(), metre(floor(v)));
                if (!enclosure.area.isEmpty()) {
                    own.put(v, enclosure);
                    byFloor.computeIfAbsent(floor(v), floor -> new STRtree())
                            .insert(enclosure.area.getEnvelopeInternal(), enclosure);
                }
            }
        }
    }

    public Likeness likeness(int floor) {
        return likenesses.get(floor);
    }

    /** Returns a metre in the drawing's units, or the best guess at one. */
    public double metre(int floor) {
        return 1 / likeness(floor).metresPerUnit().orElse(building.scale());
    }

    /** Returns the place whose outline this one has or lies in, or {@code NONE}. */
    public int roomAround(int place) {
        Enclosure room = enclosure(place);
        return room == null ? NONE : room.place;
    }

    /** Tells whether a place lies clear of every outline. */
    public boolean isInTheOpen(int place) {
        return !own.containsKey(place) && walledBeside(place).isEmpty();
    }

    /** Returns where a place is, or null if the drawing does not say. */
    public @Nullable Point position(int place) {
        Point given = building.rooms().get(place).position();
        Enclosure room = given == null ? own.get(place) : null;
        return room == null
                ? given
                : Enclosure.point(room.area.getInteriorPoint().getCoordinate());
    }

    /** Returns where a whole way ends. An exit inside a flight is put at the landing before it. */
    public @Nullable Point end(WayOut way) {
        int last = way.place(way.size() - 1);
        Point at = position(last);
        if (at == null || !way.endsInCorridor()) {
            return at;
        }
        int corridor = way.corridor(way.size() - 1);
        int beyond = building.fromIndex(corridor) + building.toIndex(corridor) - last;
        Point far = floor(beyond) == floor(last) ? position(beyond) : null;
        return far == null
                ? at
                : at.toward(
                        far, way.lastStep() / building.corridors().get(corridor).length());
    }

    /** Traces a leg, as far as its places have positions. */
    public Track track(WayOut way, WayOut.Leg leg) {
        int floor = floor(way.place(leg.first()));
        Enclosure home = enclosure(way.place(leg.first()));
        List<Stop> stops = new ArrayList<>();
        Doorway door = null;
        Point pastDoor = null;
        boolean guessed = false;
        Crossing entered = Crossing.FREE;
        for (int i = leg.first(); i <= leg.last(); i++) {
            int v = way.place(i);
            Point at = position(v);
            if (at == null) {
                return trace(floor, stops, door, pastDoor, true);
            }
            Crossing left = i == leg.last() ? Crossing.FREE : crossing(v, way.place(i + 1), way.corridor(i));
            int first = stops.size();
            addStops(stops, v, at, entered, left);
            pastDoor = door != null && pastDoor == null ? stops.get(first).at : pastDoor;
            door = door == null && home != null && home.equals(enclosure(v)) ? left.out : door;
            guessed |= left.out != null && left.out.play() > 0 && !left.open;
            entered = left;
            if (i < leg.last()) {
                addHallBetween(stops, v, way.place(i + 1));
            }
        }
        Point exit = way.endsInCorridor() && leg.last() == way.size() - 1 ? end(way) : null;
        if (exit != null) {
            stops.add(new Stop(exit, null));
        }
        return trace(floor, stops, door, pastDoor, guessed);
    }

    /** Returns how a level corridor passes from one place to the other. */
    public Crossing crossing(int from, int to, int corridor) {
        return crossings.computeIfAbsent((long) from << Integer.SIZE | to, key -> cross(from, to, corridor));
    }

    private void addStops(List<Stop> stops, int place, Point at, Crossing entered, Crossing left) {
        Enclosure room = enclosure(place);
        if (room == null) {
            stops.add(new Stop(at, null));
            return;
        }
        List<Point> points = new ArrayList<>();
        Point in = entered.in == null ? null : standOff(room, entered.in, entered.open);
        Point out = left.out == null ? null : standOff(room, left.out, left.open);
        // Nobody visits the middle of a room on the way from one of its doors to another.
        boolean passing = own.containsKey(place) && in != null && out != null;
        if (entered.in != null) {
            stops.add(new Stop(entered.in.at(), null));
            points.add(in);
        }
        if (!passing) {
            points.add(at);
        }
        if (out != null) {
            points.add(out);
        }
        points.forEach(point -> stops.add(new Stop(point, room)));
        if (left.out != null) {
            stops.add(new Stop(left.out.at(), null));
        }
    }

    /** A corridor from one doorway straight to another crosses the room that both open onto. */
    private void addHallBetween(List<Stop> stops, int from, int to) {
        Point a = position(from);
        Point b = position(to);
        if (a == null || b == null || enclosure(from) != null || enclosure(to) != null) {
            return;
        }
        List<Enclosure> beside = walledBeside(to);
        double metre = metre(floor(from));
        walledBeside(from).stream()
                .filter(beside::contains)
                .min(Comparator.comparingDouble(room -> room.distance(a.toward(b, 0.5))))
                .filter(room -> a.distanceTo(b) > METRES_PAST_DOOR * metre)
                .ifPresent(room -> {
                    for (Point door : List.of(a, b)) {
                        stops.add(new Stop(standOff(room, Doorway.nearest(room, door), false), room));
                    }
                });
    }

    /** Leaves out the steps up to a door and back, where a way only passes it. */
    private List<Stop> passingDoors(List<Stop> stops, double metre) {
        List<Stop> kept = new ArrayList<>();
        int inside = -1;
        for (Stop stop : stops) {
            if (stop.room != null) {
                if (inside >= 0
                        && stop.room.equals(kept.get(inside).room)
                        && stop.at.distanceTo(kept.get(inside).at) < METRES_IN_WALL * metre) {
                    kept.subList(inside, kept.size()).clear();
                }
                inside = kept.size();
            }
            kept.add(stop);
        }
        return kept;
    }

    private Point standOff(Enclosure room, Doorway doorway, boolean open) {
        double depth = (open ? METRES_PAST_OPENING : METRES_PAST_DOOR) * metre(floor(room.place));
        return room.inFrom(doorway.at(), doorway.outward(), depth);
    }

    private Track trace(int floor, List<Stop> all, @Nullable Doorway door, @Nullable Point pastDoor, boolean guessed) {
        List<Stop> stops = passingDoors(all, metre(floor));
        List<Point> points = new ArrayList<>();
        Stop last = null;
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            Enclosure room = stop.room;
            if (last != null && room != null && room.equals(last.room)) {
                if (i + 1 < stops.size() && isDetour(last.at, stop.at, stops.get(i + 1).at, room)) {
                    continue;
                }
                points.addAll(
                        bends.computeIfAbsent(new Stretch(last.at, stop.at), key -> room.bends(key.from, key.to)));
            }
            if (last == null || !last.at.equals(stop.at)) {
                points.add(stop.at);
            }
            last = stop;
        }
        return new Track(floor, points, door, Math.max(0, points.indexOf(pastDoor)), guessed);
    }

    /** Tells whether the line doubles back at a point that it can do without. */
    private static boolean isDetour(Point from, Point via, Point to, Enclosure room) {
        double ahead = (via.x() - from.x()) * (to.x() - via.x()) + (via.y() - from.y()) * (to.y() - via.y());
        return ahead < -0.2 * from.distanceTo(via) * via.distanceTo(to) && room.sees(from, to.toward(from, 0.01));
    }

    private Crossing cross(int from, int to, int corridor) {
        Enclosure left = enclosure(from);
        Enclosure entered = enclosure(to);
        Point a = position(from);
        Point b = position(to);
        if (a == null || b == null || (left != null && left.equals(entered))) {
            return Crossing.FREE;
        }
        double metre = metre(floor(from));
        if (left != null && entered != null && !left.contains(b) && !entered.contains(a)) {
            Doorway shared = Doorway.between(left, entered, metre);
            Doorway drawn = isMeant(from, to, a, b, shared) ? onLine(left, a, b, shared) : null;
            if (shared != null) {
                Double width = building.corridors().get(corridor).width();
                boolean open = width != null && width * metre >= OPEN_SHARE * 2 * shared.play();
                Doorway out = drawn == null ? shared : drawn;
                return new Crossing(out, out.seenFrom(entered), open);
            }
        }
        return new Crossing(
                left == null || (entered != null && left.contains(b)) ? null : Doorway.toward(left, a, b, metre),
                entered == null || (left != null && entered.contains(a)) ? null : Doorway.toward(entered, b, a, metre),
                false);
    }

    /** The line between two rooms' own points says nothing of the door, unless it leaves a drawn hall's axis squarely. */
    private boolean isMeant(int from, int to, Point a, Point b, @Nullable Doorway shared) {
        if (!own.containsKey(from) || !own.containsKey(to)) {
            return true;
        }
        return shared != null
                && (holdsJunction(from) || holdsJunction(to))
                && Math.abs((b.x() - a.x()) * shared.outward().y()
                                - (b.y() - a.y()) * shared.outward().x())
                        < METRES_IN_WALL * metre(floor(from));
    }

    private boolean holdsJunction(int room) {
        return IntStream.range(0, adjacency.degree(room))
                .anyMatch(i -> roomAround(adjacency.neighbour(room, i)) == room);
    }

    /** A corridor that is drawn to a junction, through the shared wall, says where the door is. */
    private static @Nullable Doorway onLine(Enclosure room, Point inside, Point beyond, @Nullable Doorway shared) {
        Doorway drawn = Doorway.toward(room, inside, beyond, 0);
        return shared != null
                        && drawn != null
                        && drawn.outward().equals(shared.outward())
                        && drawn.at().distanceTo(shared.at()) <= shared.play()
                ? drawn
                : null;
    }

    private @Nullable Enclosure enclosure(int place) {
        return own.containsKey(place) || own.isEmpty()
                ? own.get(place)
                : around.computeIfAbsent(place, this::smallestAround).orElse(null);
    }

    private Optional<Enclosure> smallestAround(int place) {
        Point at = building.rooms().get(place).position();
        return at == null
                ? Optional.empty()
                : walledBeside(place).stream()
                        .filter(room -> room.contains(at)
                                && room.nearestSide(at).distance(Enclosure.coordinate(at))
                                        > METRES_IN_WALL * metre(floor(place)))
                        .min((a, b) -> Double.compare(a.area.getArea(), b.area.getArea()));
    }

    /** Returns the rooms that a place lies in, or in a wall of. */
    private List<Enclosure> walledBeside(int place) {
        Point at = building.rooms().get(place).position();
        STRtree rooms = byFloor.get(floor(place));
        if (at == null || rooms == null) {
            return List.of();
        }
        double wall = Doorway.THICKEST_WALL_METRES * metre(floor(place));
        List<?> near = rooms.query(new Envelope(at.x() - wall, at.x() + wall, at.y() - wall, at.y() + wall));
        return near.stream()
                .map(Enclosure.class::cast)
                .filter(room -> room.distance(at) <= wall)
                .toList();
    }

    private int floor(int place) {
        return building.floorOf(building.rooms().get(place));
    }
}
