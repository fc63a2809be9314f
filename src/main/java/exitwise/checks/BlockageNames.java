package exitwise.checks;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.text.PlaceNames;
import exitwise.text.PlanText;
import exitwise.text.Units;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Names what is out of use under a plan. */
public record BlockageNames(Routes plan, Units units) {
    private static final int MOST_NAMES = 3;

    /** Returns "Exit A: North door", "Stair: Landing 3 (Floor 3) to Lobby (Floor 1)" or "Blocked by hand: Lab – Hall". */
    public String name(Blockage blockage) {
        Building building = plan.building();
        return switch (blockage.kind()) {
            case EXIT -> {
                int exit = blockage.exits().get(0);
                yield "Exit " + PlanText.letter(exit) + ": "
                        + PlanText.place(building, plan.sinks().get(exit).place(), units);
            }
            case STAIR -> stairName(blockage).orElseGet(() -> "Stair: " + span(blockage));
            case BY_HAND -> "Blocked by hand: " + parts(blockage);
        };
    }

    /** Returns "Exit A lost", or "Stair blocked from Landing 3 to Lobby". */
    public String title(Blockage blockage) {
        return switch (blockage.kind()) {
            case EXIT -> "Exit " + PlanText.letter(blockage.exits().get(0)) + " lost";
            case STAIR ->
                stairName(blockage)
                        .map(name -> name + " blocked")
                        .orElseGet(() -> "Stair blocked from " + span(blockage));
            case BY_HAND -> parts(blockage) + " blocked";
        };
    }

    private String parts(Blockage blockage) {
        return PlanText.list(
                Stream.concat(
                                blockage.exits().stream().map(exit -> "Exit " + PlanText.letter(exit)),
                                blockage.corridors().stream().map(new CorridorNames(plan.building())::of))
                        .toList(),
                MOST_NAMES);
    }

    private Optional<String> stairName(Blockage stair) {
        List<Room> ends = stairEnds(stair.corridors());
        Building building = plan.building();
        return new CorridorNames(building)
                .stair(
                        building.indexOf(ends.get(0).id()),
                        building.indexOf(ends.get(1).id()));
    }

    private String span(Blockage stair) {
        List<Room> ends = stairEnds(stair.corridors());
        return PlaceNames.of(plan.building(), ends.get(0)) + " to " + PlaceNames.of(plan.building(), ends.get(1));
    }

    /** Returns the highest and the lowest of the places where a run of flights ends. */
    private List<Room> stairEnds(List<Integer> flights) {
        Building building = plan.building();
        Map<String, Integer> meeting = new LinkedHashMap<>();
        for (int flight : flights) {
            Corridor corridor = building.corridors().get(flight);
            meeting.merge(corridor.from(), 1, Integer::sum);
            meeting.merge(corridor.to(), 1, Integer::sum);
        }
        boolean hasEnds = meeting.values().stream().filter(count -> count == 1).count() > 1;
        List<Room> ends = meeting.entrySet().stream()
                .filter(place -> place.getValue() == 1 || !hasEnds)
                .map(place -> building.room(place.getKey()))
                .sorted(Comparator.comparingInt(building::floorOf).reversed())
                .toList();
        return List.of(ends.get(0), ends.get(ends.size() - 1));
    }
}
