package exitwise.edit;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.ExitRule;
import exitwise.model.Place;
import exitwise.model.Routes;
import exitwise.model.Sink;
import exitwise.model.SinkMode;
import exitwise.model.graph.Adjacency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The changes that someone can make to a plan by hand. Each gives a valid plan, with its zones in the same order. */
public final class OwnPlan {
    private final Routes routes;
    private final Building building;
    private final Adjacency adjacency;

    private record Reach(int vertex, int zone, double distance) {}

    public OwnPlan(Routes routes) {
        this.routes = routes;
        building = routes.building();
        adjacency = new Adjacency(building.network());
    }

    /** Tells whether a zone's exit is one that the building already has, which cannot move. */
    public boolean isFixed(int zone) {
        return routes.sinks().get(zone).place() instanceof Place.OnVertex on
                && building.room(on.id()).exit() == ExitRule.EXISTING;
    }

    /**
     * Moves an exit. If it leaves its zone, it pushes the border ahead of it. If it passes another exit, or would
     * leave one with no rooms, every vertex goes to its nearest exit instead.
     *
     * @throws BadInputException if the exit cannot move, or cannot go there
     */
    public List<Sink> moveExit(int zone, Place target) {
        if (isFixed(zone)) {
            throw new BadInputException("This exit already exists, so it stays. Mark it as allowed to move it.");
        }
        List<Place> places = places();
        places.set(zone, target);
        requireFree(zone, target);
        boolean[] way = wayFrom(zone, ends(target));
        boolean passesAnExit = IntStream.range(0, way.length).anyMatch(v -> way[v] && holdsAnotherExit(v, zone));
        int[] pushed = annex(way, zone);
        boolean idlesAnExit = zonesWithRooms(v -> pushed[v]) < zonesWithRooms(routes::zone);
        return sinks(places, passesAnExit || idlesAnExit ? nearest(places) : pushed);
    }

    /** Returns the edges that lie between two zones. */
    public List<Integer> borders() {
        return IntStream.range(0, building.corridors().size())
                .filter(e -> routes.zone(building.fromIndex(e)) != routes.zone(building.toIndex(e)))
                .boxed()
                .toList();
    }

    /** Returns the edges that a border can move to, itself first: those on the way between the two zones' exits. */
    public List<Integer> placesFor(int border) {
        List<Integer> edges = new ArrayList<>(List.of(border));
        for (int end : new int[] {building.fromIndex(border), building.toIndex(border)}) {
            for (int v = end; routes.next(v) != Routes.NONE; v = routes.next(v)) {
                edges.add(routes.corridor(v));
            }
        }
        return edges;
    }

    /**
     * Moves a border. The vertices that it passes change zone, with all that lies behind them.
     *
     * @throws BadInputException if the target is not among the {@linkplain #placesFor places for it}
     */
    public List<Sink> moveBorder(int border, int target) {
        if (!placesFor(border).contains(target)) {
            throw new BadInputException("A border lies between two exits. Move it along the way that joins them.");
        }
        int from = building.fromIndex(target);
        int last = routes.corridor(from) == target ? from : building.toIndex(target);
        int growing =
                routes.zone(building.fromIndex(border)) + routes.zone(building.toIndex(border)) - routes.zone(last);
        return target == border ? routes.sinks() : sinks(places(), annex(wayFrom(growing, last), growing));
    }

    private void requireFree(int zone, Place target) {
        if (target instanceof Place.OnEdge && building.settings().sinks() == SinkMode.VERTICES) {
            throw new BadInputException("Exits go on rooms and junctions. Allow them anywhere to use a corridor.");
        }
        for (int v : ends(target)) {
            String name = building.rooms().get(v).name();
            if (building.rooms().get(v).exit() == ExitRule.FORBIDDEN) {
                throw new BadInputException("No exit may go at or beside " + name + ". Choose another place.");
            }
            if (holdsAnotherExit(v, zone)) {
                throw new BadInputException("Another exit is at or beside " + name + ". Choose another place.");
            }
        }
    }

    private long zonesWithRooms(IntUnaryOperator zoneOf) {
        return IntStream.range(0, building.rooms().size())
                .filter(v -> !building.rooms().get(v).isJunction())
                .map(zoneOf)
                .distinct()
                .count();
    }

    private boolean holdsAnotherExit(int vertex, int zone) {
        return routes.zone(vertex) != zone && routes.next(vertex) == Routes.NONE;
    }

    /** Marks the vertices on the ways from a zone's exit to the targets. */
    private boolean[] wayFrom(int zone, int... targets) {
        int n = building.rooms().size();
        int[] parent = new int[n];
        int[] queue = new int[n];
        queue[0] = ends(routes.sinks().get(zone).place())[0];
        parent[queue[0]] = Routes.NONE;
        int reached = 1;
        for (int head = 0; head < reached; head++) {
            int v = queue[head];
            for (int i = 0; i < adjacency.degree(v); i++) {
                if (adjacency.neighbour(v, i) != parent[v]) {
                    parent[adjacency.neighbour(v, i)] = v;
                    queue[reached++] = adjacency.neighbour(v, i);
                }
            }
        }
        boolean[] way = new boolean[n];
        for (int target : targets) {
            for (int v = target; v != Routes.NONE; v = parent[v]) {
                way[v] = true;
            }
        }
        return way;
    }

    /** Gives a zone the marked vertices, and those that they cut off from their own exit. */
    private int[] annex(boolean[] taken, int zone) {
        int[] zones = new int[taken.length];
        for (int v : routes.outward()) {
            int unchanged = routes.next(v) == Routes.NONE ? routes.zone(v) : zones[routes.next(v)];
            zones[v] = taken[v] ? zone : unchanged;
        }
        return zones;
    }

    private int[] nearest(List<Place> places) {
        int[] zones = new int[building.rooms().size()];
        Arrays.fill(zones, Routes.NONE);
        PriorityQueue<Reach> frontier = new PriorityQueue<>(Comparator.comparingDouble(Reach::distance));
        for (int zone = 0; zone < places.size(); zone++) {
            int[] ends = ends(places.get(zone));
            double offset = places.get(zone) instanceof Place.OnEdge on ? on.offset() : 0;
            frontier.add(new Reach(ends[0], zone, offset));
            if (ends.length == 2) {
                frontier.add(new Reach(ends[1], zone, length(adjacency.edgeBetween(ends[0], ends[1])) - offset));
            }
        }
        frontier.forEach(start -> zones[start.vertex] = start.zone);
        while (!frontier.isEmpty()) {
            Reach reach = frontier.remove();
            if (zones[reach.vertex] == Routes.NONE || zones[reach.vertex] == reach.zone) {
                zones[reach.vertex] = reach.zone;
                for (int i = 0; i < adjacency.degree(reach.vertex); i++) {
                    int v = adjacency.neighbour(reach.vertex, i);
                    if (zones[v] == Routes.NONE) {
                        frontier.add(
                                new Reach(v, reach.zone, reach.distance + length(adjacency.edge(reach.vertex, i))));
                    }
                }
            }
        }
        return zones;
    }

    private double length(int edge) {
        return building.corridors().get(edge).length();
    }

    private int[] ends(Place place) {
        return place instanceof Place.OnEdge on
                ? new int[] {building.indexOf(on.from()), building.indexOf(on.to())}
                : new int[] {building.indexOf(((Place.OnVertex) place).id())};
    }

    private List<Place> places() {
        return new ArrayList<>(routes.sinks().stream().map(Sink::place).toList());
    }

    private List<Sink> sinks(List<Place> places, int[] zones) {
        List<List<String>> blocks = new ArrayList<>();
        for (int zone = 0; zone < places.size(); zone++) {
            blocks.add(new ArrayList<>());
        }
        for (int v = 0; v < zones.length; v++) {
            blocks.get(zones[v]).add(building.rooms().get(v).id());
        }
        return IntStream.range(0, places.size())
                .mapToObj(zone -> new Sink(places.get(zone), blocks.get(zone)))
                .toList();
    }
}
