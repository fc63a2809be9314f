package exitwise.edit.plan;

import static exitwise.model.Routes.NONE;

import exitwise.model.BadInputException;
import exitwise.model.Building;
import exitwise.model.Corridor;
import exitwise.model.ExitRule;
import exitwise.model.Place;
import exitwise.model.Routes;
import exitwise.model.Routing;
import exitwise.model.Sink;
import exitwise.model.SinkMode;
import exitwise.model.graph.Adjacency;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The changes that someone can make to a plan by hand. Each gives a valid plan, with its zones in the same order. */
public final class OwnPlan {
    private final Routes routes;
    private final Building building;
    private final Adjacency adjacency;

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

    /** Tells whether a zone's exit may go at a place, or in a corridor that ends there. */
    public boolean isFreeFor(int zone, int place) {
        return building.rooms().get(place).exit() != ExitRule.FORBIDDEN && !holdsAnotherExit(place, zone);
    }

    /**
     * Moves an exit, to which its zone then takes the shortest way. If it leaves its zone, it pushes the border ahead of
     * it. If it passes another exit, or would leave one with no rooms, every place goes to its nearest exit instead.
     *
     * @throws BadInputException if the exit cannot move, or cannot go there
     */
    public Routing moveExit(int zone, Place target) {
        if (isFixed(zone)) {
            throw new BadInputException("This exit already exists, so it stays. Mark it as allowed to move it.");
        }
        requireFree(zone, target);
        List<Place> exits = exits();
        exits.set(zone, target);
        BitSet way = wayTo(target, zone);
        int[] pushed = annex(way, zone);
        boolean passesAnExit = way.stream().anyMatch(v -> holdsAnotherExit(v, zone));
        boolean idlesAnExit = zonesWithRooms(v -> pushed[v]) < zonesWithRooms(routes::zone);
        RouteGrower grower = new RouteGrower(building, adjacency, exits);
        if (!passesAnExit && !idlesAnExit) {
            for (int v = 0; v < pushed.length; v++) {
                grower.wishZone(v, pushed[v]);
                grower.wishStep(v, pushed[v] == zone ? NONE : routes.next(v));
            }
        }
        return grower.grow().routing();
    }

    /** Returns the open corridors that lie between two zones. */
    public List<Integer> borders() {
        return IntStream.range(0, building.corridors().size())
                .filter(e -> routes.zone(building.fromIndex(e)) != routes.zone(building.toIndex(e))
                        && !building.corridors().get(e).isClosed())
                .boxed()
                .toList();
    }

    /**
     * Returns the corridors that a border can move to, itself first: those on the ways from its two ends to their
     * exits, as far as people could walk them in the other direction.
     */
    public List<Integer> placesFor(int border) {
        List<Integer> corridors = new ArrayList<>(List.of(border));
        for (int end : new int[] {building.fromIndex(border), building.toIndex(border)}) {
            int back = border;
            for (int v = end; routes.next(v) != NONE && Adjacency.leadsFrom(building, v, back); v = routes.next(v)) {
                back = routes.corridor(v);
                corridors.add(back);
            }
        }
        return corridors;
    }

    /**
     * Moves a border. The places that it passes change zone, with all that lies behind them.
     *
     * @throws BadInputException if the target is not among the {@linkplain #placesFor places for it}
     */
    public Routing moveBorder(int border, int target) {
        if (!placesFor(border).contains(target)) {
            throw new BadInputException("A border lies between two exits. Move it along the way that joins them.");
        }
        RouteGrower grower = asItIs();
        int from = building.fromIndex(border);
        int to = building.toIndex(border);
        int v = routes.zone(from) == routes.zone(building.fromIndex(target)) ? from : to;
        int toward = from + to - v;
        for (int passed = border; passed != target; ) {
            grower.wishStep(v, toward);
            passed = routes.corridor(v);
            toward = v;
            v = routes.next(v);
        }
        return grower.grow().routing();
    }

    /** Returns the neighbours that can be walked to from a place; none if it is at an exit. */
    public List<Integer> waysOn(int place) {
        return IntStream.range(0, routes.next(place) == NONE ? 0 : adjacency.degree(place))
                .filter(i -> Adjacency.leadsFrom(building, place, adjacency.edge(place, i)))
                .mapToObj(i -> adjacency.neighbour(place, i))
                .toList();
    }

    /**
     * Sends a place, and all that lies behind it, to another neighbour. If that one came this way, it finds another.
     *
     * @throws BadInputException if it is not among the {@linkplain #waysOn ways on}, or is a dead end
     */
    public Routing send(int place, int neighbour) {
        if (!waysOn(place).contains(neighbour)) {
            throw new BadInputException(
                    "Nobody can walk from " + name(place) + " to " + name(neighbour) + ". Choose another neighbour.");
        }
        RouteGrower grower = asItIs();
        grower.wishStep(place, neighbour);
        grower.insistOn(place);
        if (!grower.grow().reachesAll()) {
            throw new BadInputException(
                    name(neighbour) + " has no way out but through " + name(place) + ". Choose another neighbour.");
        }
        return grower.routing();
    }

    private RouteGrower asItIs() {
        RouteGrower grower = new RouteGrower(building, adjacency, exits());
        for (int v = 0; v < building.rooms().size(); v++) {
            grower.wishStep(v, routes.next(v));
        }
        return grower;
    }

    private void requireFree(int zone, Place target) {
        int[] ends = RouteGrower.ends(building, target);
        if (target instanceof Place.OnEdge) {
            if (building.settings().sinks() == SinkMode.VERTICES) {
                throw new BadInputException("Exits go on rooms and junctions. Allow them anywhere to use a corridor.");
            }
            Corridor corridor = building.corridors().get(adjacency.edgeBetween(ends[0], ends[1]));
            if (corridor.isClosed() || corridor.isOneWay()) {
                throw new BadInputException("No exit may go in a closed or one-way corridor. Choose another place.");
            }
        }
        for (int v : ends) {
            if (!isFreeFor(zone, v)) {
                throw new BadInputException((holdsAnotherExit(v, zone) ? "Another exit is" : "No exit may go")
                        + " at or beside " + name(v) + ". Choose another place.");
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

    private boolean holdsAnotherExit(int place, int zone) {
        return routes.zone(place) != zone && routes.next(place) == NONE;
    }

    /** Marks the target, and the way to it from a zone's exit: none within the zone, and otherwise the shortest. */
    private BitSet wayTo(Place target, int zone) {
        BitSet way = new BitSet();
        IntStream.of(RouteGrower.ends(building, target)).forEach(way::set);
        if (way.stream().anyMatch(v -> routes.zone(v) != zone)) {
            RouteGrower shortest = new RouteGrower(building, adjacency, List.of(target)).grow();
            int start = RouteGrower.ends(building, routes.sinks().get(zone).place())[0];
            for (int v = start; v != NONE; v = shortest.next(v)) {
                way.set(v);
            }
        }
        return way;
    }

    /** Gives a zone the marked places, and those that they cut off from their own exit. */
    private int[] annex(BitSet taken, int zone) {
        int[] zones = new int[building.rooms().size()];
        for (int v : routes.outward()) {
            int unchanged = routes.next(v) == NONE ? routes.zone(v) : zones[routes.next(v)];
            zones[v] = taken.get(v) ? zone : unchanged;
        }
        return zones;
    }

    private List<Place> exits() {
        return new ArrayList<>(routes.sinks().stream().map(Sink::place).toList());
    }

    private String name(int place) {
        return building.rooms().get(place).name();
    }
}
