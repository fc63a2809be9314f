package exitwise.io.read.ifc;

import exitwise.io.read.ifc.survey.Space;
import exitwise.io.read.ifc.survey.SpaceFacts;
import exitwise.io.read.ifc.survey.Survey;
import exitwise.io.read.ifc.survey.Survey.Shapeless;
import exitwise.io.read.ifc.survey.Survey.Stray;
import exitwise.io.read.ifc.walk.Waypoint;
import exitwise.io.read.ifc.walk.Waypoint.Role;
import exitwise.io.read.ifc.walk.Waypoint.Walk;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Floor;
import exitwise.model.Point;
import exitwise.model.Room;
import exitwise.model.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;

/** Writes waypoints down as the rooms and corridors of a building, with all that joined nothing as places apart. */
final class Assembly {

    private static final double SHORTEST = 0.01;

    private final IfcChoices choices;
    private final PlanFrame frame;
    private final Map<Waypoint, Room> places = new LinkedHashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();
    private final Map<Integer, Integer> setAside = new HashMap<>();
    private final Building building;

    Assembly(Survey survey, IfcChoices choices, PlanFrame frame, List<Waypoint> waypoints) {
        this.choices = choices;
        this.frame = frame;
        Map<Space, List<Waypoint>> sections = new LinkedHashMap<>();
        waypoints.stream()
                .filter(point -> point.floor() != null)
                .forEach(point -> sections.computeIfAbsent(point.space(), key -> new ArrayList<>())
                        .add(point));
        sections.forEach(this::addSpace);
        waypoints.stream().filter(point -> point.floor() == null).forEach(this::addPoint);
        List<Room> rooms = new ArrayList<>(places.values());
        survey.shapeless().forEach(space -> rooms.add(placeFor(space)));
        survey.strays().forEach(stray -> rooms.add(placeFor(stray)));
        List<Floor> floors = IntStream.range(0, survey.levels().size())
                .mapToObj(level ->
                        new Floor(floorId(level), survey.levels().get(level).name(), null))
                .toList();
        building = Building.of(
                        Settings.BUILDING.withK(Math.max(1, choices.exits().size())), floors, rooms, corridors())
                .withScale(1)
                .withName(survey.name());
    }

    Building building() {
        return building;
    }

    String idOf(Waypoint point) {
        return Objects.requireNonNull(places.get(point)).id();
    }

    /** Shares a space's people among its sections by area, in whole people that add up. */
    private void addSpace(Space space, List<Waypoint> sections) {
        SpaceFacts facts = space.facts();
        double most = choices.most(facts, space.outline().getArea());
        double whole = sections.stream()
                .mapToDouble(section -> floorOf(section).getArea())
                .sum();
        double before = 0;
        for (int i = 0; i < sections.size(); i++) {
            Polygon floor = floorOf(sections.get(i));
            double after = before + floor.getArea() / whole;
            double max = Math.rint(most * after) - Math.rint(most * before);
            double min = Math.rint(choices.fewest(facts) * after) - Math.rint(choices.fewest(facts) * before);
            boolean divided = sections.size() > 1;
            Room room = Room.of(id(idFor(facts) + (divided ? "." + (i + 1) : "")), Math.min(min, max), max)
                    .withLabel(facts.label() + (divided ? " (part " + (i + 1) + ")" : ""))
                    .withUse(choices.useOf(facts).key())
                    .withOutline(frame.outline(floor));
            places.put(
                    sections.get(i),
                    put(room, space.level(), frame.point(sections.get(i).at())));
            before = after;
        }
    }

    private void addPoint(Waypoint point) {
        String kind = switch (point.role()) {
            case EXIT -> "exit";
            case DOORWAY -> "door";
            case STAIR_END -> "stair";
            default -> "j";
        };
        Room room = put(
                Room.junction(numbered(kind)).withLabel(point.label()),
                point.space().level(),
                frame.point(point.at()));
        places.put(point, point.role() == Role.EXIT ? room.withExit(ExitRule.EXISTING) : room);
    }

    private Room placeFor(Shapeless space) {
        SpaceFacts facts = space.facts();
        Room room = Room.of(id(idFor(facts)), choices.fewest(facts), choices.most(facts, facts.area()));
        return put(
                room.withLabel(facts.label()).withUse(choices.useOf(facts).key()), space.level(), aside(space.level()));
    }

    private Room placeFor(Stray stray) {
        Room room = Room.junction(numbered("loose-" + stray.kind()))
                .withLabel("Loose " + stray.kind() + ": " + stray.name());
        return put(room, stray.level(), stray.at() == null ? aside(stray.level()) : frame.point(stray.at()));
    }

    private Point aside(int level) {
        return frame.aside(setAside.merge(level, 1, Integer::sum) - 1);
    }

    /** With no exit door, the solver is left to choose a place for one. */
    private Room put(Room room, int level, Point at) {
        return room.withFloor(floorId(level))
                .withPosition(at)
                .withExit(choices.exits().isEmpty() ? ExitRule.ALLOWED : ExitRule.FORBIDDEN);
    }

    private List<Corridor> corridors() {
        List<Corridor> corridors = new ArrayList<>();
        Set<Waypoint> done = new HashSet<>();
        places.forEach((from, room) -> {
            done.add(from);
            from.walks().forEach((to, walk) -> {
                if (!done.contains(to)) {
                    corridors.add(Corridor.of(room.id(), idOf(to), Math.max(SHORTEST, centimetres(walk.length())))
                            .withStair(walk.stair())
                            .withWidth(Math.max(Walk.NARROWEST, centimetres(walk.width()))));
                }
            });
        });
        return corridors;
    }

    private static String idFor(SpaceFacts facts) {
        return (facts.number().isEmpty() ? facts.label() : facts.number()).replaceAll("[\\s\\p{Cntrl}\\p{Z}]+", "-");
    }

    private String id(String wish) {
        return ids.add(wish.toLowerCase(Locale.ROOT)) ? wish : numbered(wish);
    }

    private String numbered(String stem) {
        String id;
        do {
            id = stem + "-" + lastNumber.merge(stem, 1, Integer::sum);
        } while (!ids.add(id.toLowerCase(Locale.ROOT)));
        return id;
    }

    private static String floorId(int level) {
        return Integer.toString(level + 1);
    }

    private static Polygon floorOf(Waypoint section) {
        return Objects.requireNonNull(section.floor());
    }

    private static double centimetres(double metres) {
        return Math.rint(metres * 100) / 100;
    }
}
