package exitwise.edit;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Point;
import exitwise.model.Room;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Divides a hall among its doors, since one room takes one route. Each door gets the part of the outline that is
 * nearest to it, and a share of the people in proportion to its flow. The sections stay open to each other.
 */
final class HallDivision {
    /** How far toward its door a section is drawn, where the hall has no outline. */
    private static final double TOWARD_DOOR = 0.35;

    private HallDivision() {}

    /** The first section takes the hall's id and its place in the list, and the others come last. */
    static Building divide(Building building, String id) {
        Room hall = building.room(id);
        List<Corridor> doors = HallDoors.of(building, hall);
        if (hall.isJunction() || doors.size() < 2) {
            throw new BadInputException("Only a room with people and two ways out can be divided, and \"" + hall.name()
                    + "\" is not one. Draw a corridor from it through each of its doors first.");
        }
        List<Room> sections = sections(building, hall, doors);
        List<Room> rooms = new ArrayList<>(building.rooms());
        rooms.set(building.indexOf(id), sections.get(0));
        rooms.addAll(sections.subList(1, sections.size()));
        Building divided = building.withGraph(rooms, building.corridors());
        List<Corridor> corridors = new ArrayList<>();
        for (Corridor corridor : building.corridors()) {
            if (corridor.from().equals(id) || corridor.to().equals(id)) {
                int door = doors.indexOf(corridor);
                Room section = door >= 0 ? sections.get(door) : nearest(sections, doorway(building, hall, corridor));
                Corridor moved = corridor.from().equals(id)
                        ? corridor.withEnds(section.id(), corridor.to())
                        : corridor.withEnds(corridor.from(), section.id());
                corridors.add(Lengths.redrawn(divided, moved));
            } else {
                corridors.add(corridor);
            }
        }
        // As wide as all the doors together, the open floor holds nobody up.
        double open = Math.ceil(Corridor.widthFor(flow(building, doors), false));
        for (int i = 1; i < sections.size(); i++) {
            Room beside = nearest(sections.subList(0, i), Structure.position(sections.get(i)));
            corridors.add(Lengths.measured(
                    divided, Corridor.of(sections.get(i).id(), beside.id(), 0).withWidth(open)));
        }
        return divided.withGraph(rooms, corridors);
    }

    private static List<Room> sections(Building building, Room hall, List<Corridor> doors) {
        List<Point> doorways =
                doors.stream().map(door -> doorway(building, hall, door)).toList();
        double[] least = shares(hall.min(), building, doors);
        double[] more = shares(hall.max() - hall.min(), building, doors);
        Names names = new Names(building);
        List<Room> sections = new ArrayList<>();
        for (int i = 0; i < doors.size(); i++) {
            List<Point> outline = outline(hall, doorways, i);
            sections.add(hall.withId(i == 0 ? hall.id() : names.fresh(hall.id()))
                    .withLabel(names.fresh(hall.name() + " (" + (i + 1) + ")"))
                    .withRange(least[i], least[i] + more[i])
                    .withExit(i > 0 && hall.exit() == ExitRule.EXISTING ? ExitRule.FORBIDDEN : hall.exit())
                    .withOutline(outline)
                    .withPosition(
                            outline.isEmpty()
                                    ? Structure.rounded(Structure.position(hall).toward(doorways.get(i), TOWARD_DOOR))
                                    : Outlines.middle(outline)));
        }
        return sections;
    }

    /** Rounds the running total, so that whole people stay whole and none is lost. */
    private static double[] shares(double people, Building building, List<Corridor> doors) {
        double[] shares = new double[doors.size()];
        double given = 0;
        for (int i = 0; i < shares.length; i++) {
            double due = people * flow(building, doors.subList(0, i + 1)) / flow(building, doors);
            double total = i == shares.length - 1 ? people : Math.min(Math.floor(people), Math.rint(due));
            shares[i] = total - given;
            given = total;
        }
        return shares;
    }

    /**
     * Returns the largest piece of the hall that is nearer to one doorway than to any other. Of doorways at one spot, the
     * first has it. It is cut by half-planes, since JTS's Voronoi diagram fails on doors that face each other.
     */
    private static List<Point> outline(Room hall, List<Point> doorways, int door) {
        Point own = doorways.get(door);
        if (hall.outline().isEmpty() || doorways.indexOf(own) != door) {
            return List.of();
        }
        Geometry part = GeometryFixer.fix(Outlines.polygon(hall.outline()));
        double reach = 2 * part.getEnvelopeInternal().getDiameter();
        for (Point other : doorways) {
            if (!other.equals(own)) {
                Geometry cut = OverlayNGRobust.overlay(part, nearerSide(own, other, reach), OverlayNG.INTERSECTION);
                part = Outlines.GEOMETRY.createMultiPolygon(polygons(cut).toArray(Polygon[]::new));
            }
        }
        return polygons(part).stream()
                .filter(piece -> piece.getArea() > 0)
                .max(Comparator.comparingDouble(Polygon::getArea))
                .map(Outlines::corners)
                .orElse(List.of());
    }

    private static Polygon nearerSide(Point own, Point other, double reach) {
        Point middle = own.toward(other, 0.5);
        double dx = (own.x() - other.x()) / own.distanceTo(other) * reach;
        double dy = (own.y() - other.y()) / own.distanceTo(other) * reach;
        return Outlines.polygon(List.of(
                middle.plus(-dy, dx),
                middle.plus(dx - dy, dy + dx),
                middle.plus(dx + dy, dy - dx),
                middle.plus(dy, -dx)));
    }

    private static List<Polygon> polygons(Geometry geometry) {
        List<?> found = PolygonExtracter.getPolygons(geometry);
        return found.stream().map(Polygon.class::cast).toList();
    }

    private static Point doorway(Building building, Room hall, Corridor corridor) {
        Point beyond = Structure.position(building.room(HallDoors.farEnd(corridor, hall.id())));
        return hall.outline().isEmpty() ? beyond : Structure.rounded(Outlines.nearestOnWall(hall.outline(), beyond));
    }

    private static Room nearest(List<Room> sections, Point point) {
        return sections.stream()
                .min(Comparator.comparingDouble(section -> DoorSites.gap(section, point)))
                .orElseThrow();
    }

    private static double flow(Building building, List<Corridor> doors) {
        return doors.stream().mapToDouble(building::capacity).sum();
    }
}
