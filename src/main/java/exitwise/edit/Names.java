package exitwise.edit;

import exitwise.model.Building;
import exitwise.model.Room;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hands out ids and labels that a building does not use yet. */
final class Names {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Long> lastTried = new HashMap<>();

    Names(Building building) {
        for (Room room : building.rooms()) {
            taken.add(room.id());
            taken.add(room.label());
        }
    }

    /** Returns the name itself if it is free, or else the next free one: "Lab 2" for "Lab", "r8" for "r7". */
    String fresh(String wish) {
        if (taken.add(wish)) {
            return wish;
        }
        Matcher numbered = NUMBERED.matcher(wish);
        boolean hasNumber = numbered.matches();
        String stem = hasNumber ? numbered.group(1) : wish + " ";
        long number = Math.max(hasNumber ? Long.parseLong(numbered.group(2)) : 1, lastTried.getOrDefault(stem, 0L));
        do {
            number++;
        } while (!taken.add(stem + number));
        lastTried.put(stem, number);
        return stem + number;
    }
}
