package exitwise.checks;

import exitwise.model.Building;
import exitwise.model.Room;
import exitwise.text.Numbers;
import exitwise.text.PlaceNames;
import exitwise.text.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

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

    public String name(Blockage blockage) {
        return new BlockageNames(result.plan(), units).name(blockage);
    }

    public String title(Blockage blockage) {
        return new BlockageNames(result.plan(), units).title(blockage);
    }

    /** Returns "Out in 4 min, 1 min 15 s longer." or "40 people trapped. The rest are out in 2 min." */
    public String outcome(Loss loss) {
        if (loss.trapsEveryone()) {
            return "Everyone is trapped: " + people(loss) + ".";
        }
        if (!loss.trapped().isEmpty()) {
            return people(loss) + " trapped. The rest are out in " + units.time(loss.time())
                    + (isLonger(loss) ? ", " + extra(loss) + " longer." : ".");
        }
        return "Out in " + units.time(loss.time()) + ", " + (isLonger(loss) ? extra(loss) : "no") + " longer.";
    }

    /** Returns "No way out of Attic, Loft and 2 more.", largest first, or nothing if nobody is trapped. */
    public String trappedRooms(Loss loss) {
        List<Room> rooms = loss.trapped().stream()
                .map(building.rooms()::get)
                .sorted(Comparator.comparingDouble(Room::max).reversed())
                .toList();
        return rooms.isEmpty() ? "" : "No way out of " + PlaceNames.list(building, rooms, MOST_NAMES) + ".";
    }

    /** Returns the {@linkplain CheckText#verdict verdict}, which is "missed" whenever anyone is trapped. */
    public String verdict(Loss loss) {
        return text.verdict(loss.trapped().isEmpty() ? loss.time() : Double.POSITIVE_INFINITY);
    }

    private List<String> row(Loss loss) {
        String name = name(loss.blockage());
        if (loss.trapsEveryone()) {
            return text.withTarget(verdict(loss), name, "everyone", "never", "");
        }
        if (!loss.trapped().isEmpty()) {
            return text.withTarget(
                    verdict(loss),
                    name,
                    people(loss),
                    "the rest: " + units.time(loss.time()),
                    isLonger(loss) ? extra(loss) : "");
        }
        String longer = isLonger(loss) ? extra(loss) : "nothing";
        return text.withTarget(verdict(loss), name, "nobody", units.time(loss.time()), longer);
    }

    private boolean isLonger(Loss loss) {
        return CheckResult.passes(loss.time(), result.time());
    }

    private String extra(Loss loss) {
        double seconds = loss.time() - result.time();
        return units.physical() && seconds < 1 ? "under 1 s" : units.time(seconds);
    }

    private static String people(Loss loss) {
        return Numbers.people(loss.trappedPeople(), loss.trappedPeople());
    }

    private static String outOf(long some, int cases) {
        return (some == 0 ? "None" : String.valueOf(some)) + " of " + Numbers.count(cases, "case");
    }
}
