package exitwise.checks;

import exitwise.flow.Simulation;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.Place;
import exitwise.model.Room;
import exitwise.model.Routes;
import exitwise.model.Routing;
import exitwise.model.Scenario;
import exitwise.model.Sink;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Brute force on a tiny building, sharing nothing with the checks: it lists every way out, and simulates every routing. */
record EveryWay(Building building, Set<String> exits) {
    record Way(List<String> places, double length) {}

    /** Returns each way from a place to an exit that visits no place twice. */
    List<Way> from(String place) {
        List<Way> ways = new ArrayList<>();
        extend(new Way(List.of(place), 0), ways);
        return ways;
    }

    double toNearestExit(String room) {
        return from(room).stream().mapToDouble(Way::length).min().orElseThrow();
    }

    String lastPlaceOnEveryWay(String room) {
        List<Way> ways = from(room);
        return ways.get(0).places.stream()
                .filter(place -> ways.stream().allMatch(way -> way.places.contains(place)))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    double withoutChoice(String room) {
        return new EveryWay(building, Set.of(lastPlaceOnEveryWay(room))).toNearestExit(room);
    }

    List<String> trapped() {
        return building.rooms().stream()
                .filter(room -> room.max() > 0 && from(room.id()).isEmpty())
                .map(Room::id)
                .toList();
    }

    /** Returns the least time of any routing, for the places that have a way out. */
    double fastest() {
        List<Room> served = building.rooms().stream()
                .filter(room -> !from(room.id()).isEmpty())
                .toList();
        List<String> ids = served.stream().map(Room::id).toList();
        List<Corridor> inside = building.corridors().stream()
                .filter(corridor -> ids.contains(corridor.from()) && ids.contains(corridor.to()))
                .toList();
        return served.isEmpty()
                ? 0
                : new EveryWay(building.withGraph(served, inside), exits)
                        .fastest(ids.stream().filter(id -> !exits.contains(id)).toList(), new HashMap<>());
    }

    private double fastest(List<String> open, Map<String, String> next) {
        if (next.size() == open.size()) {
            return time(next);
        }
        String place = open.get(next.size());
        double least = Double.POSITIVE_INFINITY;
        for (String neighbour : steps(place).keySet()) {
            next.put(place, neighbour);
            least = Math.min(least, fastest(open, next));
            next.remove(place);
        }
        return least;
    }

    private double time(Map<String, String> next) {
        Map<String, List<String>> blocks = new HashMap<>();
        for (Room room : building.rooms()) {
            String end = room.id();
            for (int step = 0; step < next.size(); step++) {
                end = next.getOrDefault(end, end);
            }
            if (!exits.contains(end)) {
                return Double.POSITIVE_INFINITY;
            }
            blocks.computeIfAbsent(end, exit -> new ArrayList<>()).add(room.id());
        }
        List<Sink> sinks = blocks.entrySet().stream()
                .map(block -> new Sink(new Place.OnVertex(block.getKey()), block.getValue()))
                .toList();
        return new Simulation(Routes.of(building, new Routing(sinks, next)), Scenario.allMax(building)).duration();
    }

    private void extend(Way way, Collection<Way> found) {
        String at = way.places.get(way.places.size() - 1);
        if (exits.contains(at)) {
            found.add(way);
            return;
        }
        steps(at).forEach((neighbour, length) -> {
            if (!way.places.contains(neighbour)) {
                List<String> longer = new ArrayList<>(way.places);
                longer.add(neighbour);
                extend(new Way(longer, way.length + length), found);
            }
        });
    }

    private Map<String, Double> steps(String place) {
        Map<String, Double> steps = new HashMap<>();
        for (Corridor corridor : building.corridors()) {
            if (!corridor.isClosed() && corridor.from().equals(place)) {
                steps.put(corridor.to(), corridor.length());
            } else if (!corridor.isClosed()
                    && !corridor.isOneWay()
                    && corridor.to().equals(place)) {
                steps.put(corridor.from(), corridor.length());
            }
        }
        return steps;
    }
}
