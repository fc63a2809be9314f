package exitwise.edit;

import exitwise.model.Building;
import exitwise.model.Corridor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps each stair running from storey to storey, at its true length, when floors change places or go. */
final class Stairwells {
    private Stairwells() {}

    /** Where a flight joins two floors that are about to change places, its landings exchange their other flights. */
    static Building exchangeLandings(Building building, int one, int other) {
        Map<String, String> partners = new HashMap<>();
        for (Corridor flight : building.corridors()) {
            if (joinsFloors(building, flight, one, other)
                    && !partners.containsKey(flight.from())
                    && !partners.containsKey(flight.to())) {
                partners.put(flight.from(), flight.to());
                partners.put(flight.to(), flight.from());
            }
        }
        return building.withEachCorridor(
                flight -> StairEdits.climb(building, flight) == 0 || joinsFloors(building, flight, one, other)
                        ? flight
                        : redirected(flight, partners));
    }

    /** Leads each flight that comes down to a floor that is about to go on to the landing below, if that is open. */
    static Building bypass(Building building, int floor) {
        Map<String, String> below = new HashMap<>();
        for (Corridor flight : building.corridors()) {
            if (joinsFloors(building, flight, floor, floor - 1) && !flight.isClosed()) {
                List<String> ends = StairEdits.climb(building, flight) < 0
                        ? List.of(flight.from(), flight.to())
                        : List.of(flight.to(), flight.from());
                below.putIfAbsent(ends.get(0), ends.get(1));
            }
        }
        return building.withEachCorridor(
                flight -> joinsFloors(building, flight, floor, floor + 1) ? redirected(flight, below) : flight);
    }

    /** Stretches or shrinks each flight that climbs another number of storeys than it did before an edit. */
    static Building remeasured(Building before, Building after) {
        Map<Corridor.Identity, Integer> storeys = new HashMap<>();
        before.corridors()
                .forEach(flight -> storeys.put(flight.identity(), Math.abs(StairEdits.climb(before, flight))));
        return after.withEachCorridor(flight -> {
            int then = storeys.getOrDefault(flight.identity(), 0);
            int now = Math.abs(StairEdits.climb(after, flight));
            return then == 0 || then == now
                    ? flight
                    : Lengths.typed(flight, Lengths.toCentimetre(flight.length() * now / then));
        });
    }

    private static boolean joinsFloors(Building building, Corridor corridor, int one, int other) {
        int from = building.floorOf(building.room(corridor.from()));
        int to = building.floorOf(building.room(corridor.to()));
        return (from == one && to == other) || (from == other && to == one);
    }

    private static Corridor redirected(Corridor flight, Map<String, String> landings) {
        return flight.withEnds(
                landings.getOrDefault(flight.from(), flight.from()), landings.getOrDefault(flight.to(), flight.to()));
    }
}
