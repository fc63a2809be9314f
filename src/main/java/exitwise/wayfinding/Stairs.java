package exitwise.wayfinding;

import static exitwise.model.Routes.NONE;

import exitwise.model.Building;
import exitwise.model.Room;
import exitwise.model.graph.Pieces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Gathers flights into the stairs that people know. A flight is a corridor that is a stair or that changes floor. Two
 * are of one stair if they meet at a landing, or if their landings on one floor have the same name.
 */
public final class Stairs {
    private static final Pattern STAIR_WORD = Pattern.compile("(?i)stair|\\bsteps\\b");

    private final Building building;
    private final int[] stairOf;
    private final BitSet landings = new BitSet();

    public Stairs(Building building) {
        this.building = building;
        stairOf = new int[building.corridors().size()];
        Map<String, List<Integer>> meeting = new HashMap<>();
        for (int e = 0; e < stairOf.length; e++) {
            if (isFlight(e)) {
                for (int end : new int[] {building.fromIndex(e), building.toIndex(e)}) {
                    landings.set(end);
                    meeting.computeIfAbsent("#" + end, key -> new ArrayList<>()).add(e);
                    String name = name(end);
                    if (!name.isEmpty()) {
                        meeting.computeIfAbsent(floor(end) + " " + name, key -> new ArrayList<>())
                                .add(e);
                    }
                }
            }
        }
        Pieces joined = new Pieces(stairOf.length);
        for (List<Integer> flights : meeting.values()) {
            if (isOneStair(flights)) {
                flights.forEach(flight -> joined.join(flights.get(0), flight));
            }
        }
        Arrays.setAll(stairOf, e -> isFlight(e) ? joined.of(e) : NONE);
    }

    /** Returns a number for the stair that a corridor is a flight of, or {@code NONE} if it is level. */
    public int of(int corridor) {
        return stairOf[corridor];
    }

    /** Tells whether a flight begins or ends at the place. */
    public boolean isLanding(int place) {
        return landings.get(place);
    }

    /** Returns a landing's label, less its floor, if that names a stair: "Stair 1" of "Stair 1, Cellar". Else nothing. */
    public String name(int landing) {
        String label = building.rooms().get(landing).label().strip();
        String floor = ", " + building.floors().get(floor(landing)).name();
        String name = label.endsWith(floor) ? label.substring(0, label.length() - floor.length()) : label;
        return STAIR_WORD.matcher(name).find() ? name : "";
    }

    /** Two flights between the same floors are separate stairs from one hall, and not a stair that goes on. */
    private boolean isOneStair(List<Integer> flights) {
        return flights.size()
                == flights.stream().mapToLong(this::storey).distinct().count();
    }

    private long storey(int flight) {
        int from = floor(building.fromIndex(flight));
        int to = floor(building.toIndex(flight));
        return from == to ? -1L - flight : (long) Math.min(from, to) << Integer.SIZE | Math.max(from, to);
    }

    private boolean isFlight(int corridor) {
        return building.corridors().get(corridor).isStair()
                || floor(building.fromIndex(corridor)) != floor(building.toIndex(corridor));
    }

    private int floor(int place) {
        Room room = building.rooms().get(place);
        return building.floorOf(room);
    }
}
