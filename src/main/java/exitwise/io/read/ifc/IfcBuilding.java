package exitwise.io.read.ifc;

import exitwise.io.read.ifc.survey.Space;
import exitwise.io.read.ifc.survey.Survey;
import exitwise.io.read.ifc.walk.WalkNetwork;
import exitwise.io.read.ifc.walk.Waypoint;
import exitwise.io.read.ifc.walk.Waypoint.Role;
import exitwise.model.Building;
import exitwise.model.Room;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The building that a survey and the user's choices give, in two forms.
 *
 * @param whole with everything in view, for the user to join up
 * @param joined with only what has a way out, so that it solves; it records the rest as left out
 * @param stranded the spaces that have no way out
 * @param problems a sentence on each kind of thing that is in the first form and not in the second
 * @param notes what was assumed, and what both forms leave out
 */
public record IfcBuilding(
        Building whole, Building joined, List<Space> stranded, List<String> problems, List<String> notes) {

    /** Lays the walks, which takes too long for the JavaFX thread. */
    public static IfcBuilding of(Survey survey, IfcChoices choices) {
        List<Integer> exits = choices.exits().stream().sorted().toList();
        List<Waypoint> waypoints = WalkNetwork.lay(
                survey,
                exits,
                space -> choices.most(space.facts(), space.outline().getArea()));
        PlanFrame frame = new PlanFrame(survey);
        Assembly assembly = new Assembly(survey, choices, frame, waypoints);
        List<Waypoint> served = served(waypoints);
        Set<String> ids = served.stream().map(assembly::idOf).collect(Collectors.toSet());
        List<Space> stranded = waypoints.stream()
                .filter(point -> point.floor() != null && !ids.contains(assembly.idOf(point)))
                .map(Waypoint::space)
                .distinct()
                .toList();

        IfcReport report = new IfcReport(survey, choices);
        List<String> problems = report.problems(stranded);
        // An empty shaft or roof is in the report, but the figures are no less for the whole building without it.
        List<String> missed = report.problems(stranded.stream()
                .filter(space -> (space.hasFloor() && !space.isInOpenAir())
                        || choices.most(space.facts(), space.outline().getArea()) > 0)
                .toList());
        Building whole = assembly.building().withLeftOut(survey.leftOut());
        List<Room> rooms =
                whole.rooms().stream().filter(room -> ids.contains(room.id())).toList();
        Set<String> floors = rooms.stream().map(Room::floor).collect(Collectors.toSet());
        Building joined = whole.withFloors(
                        whole.floors().stream()
                                .filter(floor -> floors.contains(floor.id()))
                                .toList(),
                        rooms,
                        whole.corridors().stream()
                                .filter(corridor -> ids.contains(corridor.from()))
                                .toList())
                .withLeftOut(Stream.concat(missed.stream().map(IfcBuilding::leftOut), survey.leftOut().stream())
                        .toList());
        return new IfcBuilding(whole, joined, stranded, problems, report.notes(frame));
    }

    /** Returns the people whom the joined form leaves out. */
    public double peopleLeftOut() {
        return people(whole) - people(joined);
    }

    /** Returns all that the user should be told of one form or the other. */
    public List<String> report(boolean keepingAll) {
        Stream<String> first =
                problems.stream().map(problem -> keepingAll ? "Still to join: " + problem : leftOut(problem));
        return Stream.concat(first, notes.stream()).toList();
    }

    private static String leftOut(String problem) {
        return "Left out " + problem;
    }

    private static double people(Building building) {
        return building.rooms().stream().mapToDouble(Room::max).sum();
    }

    /** Returns the pieces that have an exit, or the largest if none has. */
    private static List<Waypoint> served(List<Waypoint> waypoints) {
        List<List<Waypoint>> pieces = new ArrayList<>();
        Set<Waypoint> seen = new HashSet<>();
        for (Waypoint start : waypoints) {
            if (seen.add(start)) {
                List<Waypoint> piece = new ArrayList<>(List.of(start));
                for (int i = 0; i < piece.size(); i++) {
                    piece.get(i).walks().keySet().stream().filter(seen::add).forEach(piece::add);
                }
                pieces.add(piece);
            }
        }
        List<Waypoint> served = pieces.stream()
                .filter(piece -> piece.stream().anyMatch(point -> point.role() == Role.EXIT))
                .flatMap(List::stream)
                .toList();
        return served.isEmpty()
                ? pieces.stream().max(Comparator.comparingInt(List::size)).orElseThrow()
                : served;
    }
}
