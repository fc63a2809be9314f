package exitwise.edit;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds where a new room, door or stair meets the hallways of its floor: the level, open corridors between junctions,
 * and the junctions themselves. The way into a room and the way through an exit door are not among them.
 */
public final class Hallways {
    /** Doors that face each other within so many metres share a junction. */
    private static final double SHARED_METRES = 0.75;

    /** The wall that is nearest a hallway decides. The room's middle only tells hallways along one wall apart. */
    private static final double WEIGHT_OF_MIDDLE = 0.25;

    /** A way that is inside a room for less than this only cuts its corner. */
    private static final double THROUGH_METRES = 2;

    /** A spot on a hallway: a junction, or else a point inside a corridor. */
    public record Spot(
            Point position,
            @Nullable Room junction,
            @Nullable Corridor corridor) {}

    private record Candidate(Spot spot, double distance) {}

    private Hallways() {}

    /** Returns the spot nearest a place, which need not be in the building yet, if the floor has any hallway. */
    public static Optional<Spot> nearest(Building building, int floor, Room place) {
        Point middle = Structure.position(place);
        Geometry shape = place.outline().isEmpty() ? Outlines.geometry(middle) : Outlines.polygon(place.outline());
        BitSet open = new BitSet();
        passages(building, floor).stream()
                .filter(room -> !room.equals(place))
                .forEach(room -> open.set(building.indexOf(room.id())));
        List<Candidate> candidates = new ArrayList<>();
        BitSet landings = new BitSet();
        for (int e = 0; e < building.corridors().size(); e++) {
            Corridor corridor = building.corridors().get(e);
            if (corridor.isStair()) {
                landings.set(building.fromIndex(e));
                landings.set(building.toIndex(e));
            }
        }
        boolean anyCorridor = false;
        for (int e = 0; e < building.corridors().size(); e++) {
            Corridor corridor = building.corridors().get(e);
            if (open.get(building.fromIndex(e)) && open.get(building.toIndex(e)) && isLevelAndOpen(corridor)) {
                Room from = building.room(corridor.from());
                Room to = building.room(corridor.to());
                Spot spot = along(building, corridor, from, to, middle);
                Geometry line = Outlines.line(Structure.position(from), Structure.position(to));
                candidates.add(new Candidate(
                        spot, shape.distance(line) + WEIGHT_OF_MIDDLE * middle.distanceTo(spot.position())));
                anyCorridor = true;
            }
        }
        // A bare landing is no hallway: rooms that are drawn before their corridor would all open into the stair.
        open.andNot(landings);
        if (!anyCorridor) {
            open.stream().mapToObj(building.rooms()::get).forEach(junction -> {
                Point at = Structure.position(junction);
                candidates.add(new Candidate(new Spot(at, junction, null), middle.distanceTo(at)));
            });
        }
        return candidates.stream()
                .min(Comparator.comparingDouble(Candidate::distance))
                .map(Candidate::spot);
    }

    /**
     * Joins a place to the nearest hallway of its floor, if there is one, by a corridor of the usual width. If a room lies
     * between them it is joined to that room, whose door its people must share.
     */
    static Building join(Building building, String id) {
        Room place = building.room(id);
        return nearest(building, building.floorOf(place), place)
                .map(spot -> {
                    Placed next = roomBetween(building, place, spot.position())
                            .map(room -> new Placed(building, room.id()))
                            .orElseGet(() -> junctionAt(building, spot));
                    return Structure.connect(next.building(), id, next.id());
                })
                .orElse(building);
    }

    /** Returns the spot's junction, having split its corridor if need be. */
    static Placed junctionAt(Building building, Spot spot) {
        if (spot.junction() != null) {
            return new Placed(building, spot.junction().id());
        }
        return Placed.newest(Structure.split(building, Objects.requireNonNull(spot.corridor()), spot.position()));
    }

    /** Returns a floor's junctions but its doors. A room whose use counts people is none, even with 0 typed for it. */
    static List<Room> passages(Building building, int floor) {
        Set<String> doors = DoorEdits.ids(building);
        return FloorEdits.roomsOn(building, floor).stream()
                .filter(room -> room.isJunction() && RoomEdits.peopleByArea(room, 1) == 0 && !doors.contains(room.id()))
                .toList();
    }

    static boolean isLevelAndOpen(Corridor corridor) {
        return !corridor.isStair() && !corridor.isClosed();
    }

    /** Returns the first room that the straight way from a place to a hallway runs through. */
    private static Optional<Room> roomBetween(Building building, Room place, Point hallway) {
        Point start = Structure.position(place);
        Geometry way = Outlines.line(start, hallway);
        return FloorEdits.roomsOn(building, building.floorOf(place)).stream()
                .filter(room -> !room.equals(place) && !room.outline().isEmpty())
                .filter(room -> way.intersects(Outlines.polygon(room.outline()).getEnvelope())
                        && Outlines.isSimple(room.outline()))
                .filter(room -> !Outlines.contains(room.outline(), hallway)
                        && !Outlines.contains(place.outline(), Structure.position(room)))
                .filter(room ->
                        way.intersection(Outlines.polygon(room.outline())).getLength() * building.scale()
                                > THROUGH_METRES)
                .min(Comparator.comparingDouble(room -> DoorSites.gap(room, start)));
    }

    private static Spot along(Building building, Corridor corridor, Room from, Room to, Point near) {
        Point start = Structure.position(from);
        Point end = Structure.position(to);
        double fraction = Structure.fractionAlong(start, end, near);
        Point foot = start.toward(end, fraction);
        Room closer = fraction < 0.5 ? from : to;
        return foot.distanceTo(Structure.position(closer)) * building.scale() <= SHARED_METRES
                ? new Spot(Structure.position(closer), closer, null)
                : new Spot(foot, null, corridor);
    }
}
