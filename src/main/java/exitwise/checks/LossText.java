package exitwise.checks;

import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Room;
import exitwise.text.Numbers;
import exitwise.text.PlaceNames;
import exitwise.text.PlanText;
import exitwise.text.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Words the losses. A case that traps anyone says so first, and never shows its time as a gain or as meeting a target. */
public final class LossText {
    public static final String HEADING = "If an exit or a stair is lost";

    private static final int MOST_NAMES = 3;

    private final CheckText text;
    private final CheckResult result;
    private final Building building;
    private final Units units;

    LossText(CheckText text) {
        this.text = text;
        result = text.result();
        building = result.building();
        units = text.units();
    }

    public CheckSection section() {
        List<String> sentences = new ArrayList<>(sentences());
        result.losses().stream()
                .filter(loss -> !loss.trapped().isEmpty() && !loss.trapsEveryone())
                .forEach(loss -> sentences.add(title(loss.blockage()) + ". " + trappedRooms(loss)));
        return new CheckSection(
                HEADING,
                sentences,
                text.withTarget("Target", "Lost", "Trapped", "Out in", "Longer by"),
                1,
                result.losses().stream().map(this::row).toList());
    }

    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        List<Loss> losses = result.losses();
        long trapping =
                losses.stream().filter(loss -> !loss.trapped().isEmpty()).count();
        if (result.plan().sinks().size() == 1) {
            sentences.add("The plan has one exit, so losing it traps everyone.");
        } else if (trapping > 0) {
            sentences.add(outOf(trapping, losses.size()) + (trapping == 1 ? " traps" : " trap")
                    + " people, whom the times leave out.");
        } else if (result.unchecked() == 0) {
            sentences.add("No single loss traps anyone.");
        }
        Double target = text.limits().maxTime();
        if (target != null && !losses.isEmpty()) {
            long missing = losses.stream().filter(loss -> !loss.meets(target)).count();
            sentences.add(outOf(missing, losses.size()) + (missing == 1 ? " misses" : " miss") + " the target.");
        }
        if (result.unchecked() > 0) {
            sentences.add(String.format(
                    Locale.ROOT,
                    "Not checked%s: %,d of the %,d exits and stairs%s.",
                    result.finished() ? "" : " yet",
                    result.unchecked(),
                    result.unchecked() + losses.size(),
                    result.finished()
                            ? ". A building this large loses only its busiest, and another may be worse"
                            : ""));
        }
        return sentences;
    }

    /** Returns "Exit A: North door", "Stair: Landing 3 (Floor 3) to Lobby (Floor 1)" or "Lab – Hall and exit B". */
    public String name(Blockage blockage) {
        return switch (blockage.kind()) {
            case EXIT -> {
                int exit = blockage.exits().get(0);
                yield "Exit " + PlanText.letter(exit) + ": "
                        + PlanText.place(
                                building, result.plan().sinks().get(exit).place(), units);
            }
            case STAIR -> "Stair: " + stairEnds(blockage.corridors());
            case BY_HAND ->
                PlanText.list(
                        Stream.concat(
                                        blockage.exits().stream().map(exit -> "Exit " + PlanText.letter(exit)),
                                        blockage.corridors().stream()
                                                .map(e -> PlaceNames.of(
                                                        building,
                                                        building.corridors().get(e))))
                                .toList(),
                        MOST_NAMES);
        };
    }

    /** Returns "Exit A lost", or "Stair blocked, Landing 3 to Lobby". */
    public String title(Blockage blockage) {
        return switch (blockage.kind()) {
            case EXIT -> "Exit " + PlanText.letter(blockage.exits().get(0)) + " lost";
            case STAIR -> "Stair blocked from " + stairEnds(blockage.corridors());
            case BY_HAND -> name(blockage) + " blocked";
        };
    }

    /** Returns "Out in 4 min, 1 min 15 s longer." or "40 people trapped. The rest are out in 2 min." */
    public String outcome(Loss loss) {
        if (loss.trapsEveryone()) {
            return "Everyone is trapped: " + people(loss) + ".";
        }
        if (!loss.trapped().isEmpty()) {
            return people(loss) + " trapped. The rest are out in " + units.time(loss.time()) + ".";
        }
        return "Out in " + units.time(loss.time()) + ", "
                + (isLonger(loss) ? units.time(loss.time() - result.time()) : "no") + " longer.";
    }

    /** Returns "No way out of Attic, Loft and 2 more.", largest first, or nothing if nobody is trapped. */
    public String trappedRooms(Loss loss) {
        List<Room> rooms = loss.trapped().stream()
                .map(building.rooms()::get)
                .sorted(Comparator.comparingDouble(Room::max).reversed())
                .toList();
        return rooms.isEmpty() ? "" : "No way out of " + PlaceNames.list(building, rooms, MOST_NAMES) + ".";
    }

    /** Returns "met" or "missed", or nothing if there is no target. */
    public String verdict(Loss loss) {
        return text.verdict(loss.trapped().isEmpty() ? loss.time() : Double.POSITIVE_INFINITY);
    }

    private List<String> row(Loss loss) {
        String name = name(loss.blockage());
        if (loss.trapsEveryone()) {
            return text.withTarget(verdict(loss), name, "everyone", "never", "");
        }
        if (!loss.trapped().isEmpty()) {
            return text.withTarget(verdict(loss), name, people(loss), "the rest: " + units.time(loss.time()), "");
        }
        String longer = isLonger(loss) ? units.time(loss.time() - result.time()) : "nothing";
        return text.withTarget(verdict(loss), name, "nobody", units.time(loss.time()), longer);
    }

    private boolean isLonger(Loss loss) {
        return CheckResult.passes(loss.time(), result.time());
    }

    private static String people(Loss loss) {
        return Numbers.people(loss.trappedPeople(), loss.trappedPeople());
    }

    private static String outOf(long some, int cases) {
        return (some == 0 ? "None" : String.valueOf(some)) + " of " + Numbers.count(cases, "case");
    }

    /** Names the highest and the lowest of the places where a run of flights ends. */
    private String stairEnds(List<Integer> flights) {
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
        return PlaceNames.of(building, ends.get(0)) + " to " + PlaceNames.of(building, ends.get(ends.size() - 1));
    }
}
