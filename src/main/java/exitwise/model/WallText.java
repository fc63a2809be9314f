package exitwise.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the owner adds to the wall plans: lines for every sheet, each of which may be empty, and how single sheets are
 * turned.
 *
 * @param assemblyPoint where people gather outside
 * @param emergencyNumber whom they call
 * @param instructions what else they should do, a line for each step
 * @param turns by a place's id, the degrees clockwise by which its sheet's map is turned: 90, 180 or 270
 */
public record WallText(String assemblyPoint, String emergencyNumber, String instructions, Map<String, Integer> turns) {
    public static final WallText NONE = new WallText("", "", "");

    public WallText {
        turns.forEach((id, degrees) -> requireTurn(id, degrees));
        Map<String, Integer> turned = new TreeMap<>(turns);
        turned.values().removeIf(degrees -> degrees == 0);
        turns = Collections.unmodifiableMap(turned);
    }

    public WallText(String assemblyPoint, String emergencyNumber, String instructions) {
        this(assemblyPoint, emergencyNumber, instructions, Map.of());
    }

    /** Returns the degrees clockwise by which a place's sheet is turned. */
    public int turn(String id) {
        return turns.getOrDefault(id, 0);
    }

    /**
     * Turns one place's sheet.
     *
     * @throws BadInputException unless the degrees are 0, 90, 180 or 270
     */
    public WallText withTurn(String id, double degrees) {
        requireTurn(id, degrees);
        Map<String, Integer> changed = new TreeMap<>(turns);
        changed.put(id, (int) degrees);
        return new WallText(assemblyPoint, emergencyNumber, instructions, changed);
    }

    private static void requireTurn(String id, double degrees) {
        if (degrees < 0 || degrees > 270 || degrees % 90 != 0) {
            throw new BadInputException("The sheet for \"" + id + "\" is turned by " + Limits.show(degrees)
                    + " degrees. Give 0, 90, 180 or 270.");
        }
    }
}
