package exitwise.model;

import static exitwise.model.Routes.NONE;

import exitwise.model.graph.Adjacency;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Follows a {@link Routing} outward from each sink, breadth first, and says where it does not fit the building. */
final class RouteTracer {
    /** The arrays behind {@link Routes}, by room. */
    static final class Forest {
        final int[] zone;
        final int[] next;
        final int[] corridor;
        final int[] branch;
        final int[] outward;
        final double[] stepLength;
        final double[] stepTime;
        final double[] capacity;
        final double[] distance;
        final double[] walkingTime;

        private Forest(int rooms) {
            zone = filledWithNone(rooms);
            next = filledWithNone(rooms);
            corridor = filledWithNone(rooms);
            branch = filledWithNone(rooms);
            outward = new int[rooms];
            stepLength = new double[rooms];
            stepTime = new double[rooms];
            capacity = new double[rooms];
            distance = new double[rooms];
            walkingTime = new double[rooms];
            Arrays.fill(capacity, Double.POSITIVE_INFINITY);
        }
    }

    private final Building building;
    private final List<Sink> sinks;
    private final Adjacency adjacency;
    private final Forest forest;
    private final int[] stated;
    private final boolean[] seen;
    private int reached;

    private RouteTracer(Building building, List<Sink> sinks) {
        this.building = building;
        this.sinks = sinks;
        adjacency = new Adjacency(building.network());
        forest = new Forest(building.rooms().size());
        stated = filledWithNone(building.rooms().size());
        seen = new boolean[building.rooms().size()];
    }

    static Forest trace(Building building, Routing routing) {
        if (building.rooms().isEmpty()) {
            throw new BadInputException("The network has no vertices. Add at least one room.");
        }
        RouteTracer tracer = new RouteTracer(building, routing.sinks());
        tracer.assignZones();
        tracer.takeSteps(routing.next());
        for (int z = 0; z < routing.sinks().size(); z++) {
            int first = tracer.reached;
            tracer.start(z);
            tracer.spread(first);
        }
        tracer.requireAllReached();
        return tracer.forest;
    }

    private void assignZones() {
        int[] zone = forest.zone;
        for (int z = 0; z < sinks.size(); z++) {
            for (String id : sinks.get(z).block()) {
                int v = building.indexOf(id);
                if (zone[v] != NONE) {
                    throw new BadInputException("\"" + id + "\" is listed twice, in the blocks of sinks "
                            + (zone[v] + 1) + " and " + (z + 1) + ". Put each vertex in one block.");
                }
                zone[v] = z;
            }
        }
        for (int v = 0; v < zone.length; v++) {
            if (zone[v] == NONE) {
                throw new BadInputException(quoted(v) + " is in no block. Add it to the block of one sink.");
            }
        }
    }

    private void takeSteps(Map<String, String> next) {
        next.forEach((fromId, toId) -> {
            int from = building.indexOf(fromId);
            int to = building.indexOf(toId);
            int e = adjacency.edgeBetween(from, to);
            String fault = "";
            if (e == NONE) {
                fault = "no corridor joins them";
            } else if (!Adjacency.leadsFrom(building, from, e)) {
                fault = corridor(e).isClosed() ? "that corridor is closed" : "that corridor is one-way, the other way";
            } else if (forest.zone[from] != forest.zone[to]) {
                fault = "that is in another block";
            }
            if (!fault.isEmpty()) {
                throw new BadInputException(quoted(from) + " goes next to " + quoted(to) + ", but " + fault
                        + ". Send it to a neighbour in its own block.");
            }
            stated[from] = to;
        });
    }

    private void start(int z) {
        Place place = sinks.get(z).place();
        if (place instanceof Place.OnVertex on) {
            reach(atSink(z, on.id()));
        } else if (place instanceof Place.OnEdge on) {
            int from = atSink(z, on.from());
            int to = atSink(z, on.to());
            int e = adjacency.edgeBetween(from, to);
            if (e == NONE || from == to) {
                throw new BadInputException("Sink " + (z + 1) + " lies between \"" + on.from() + "\" and \"" + on.to()
                        + "\", which no edge joins. Name the two ends of an edge.");
            }
            if (corridor(e).isClosed() || corridor(e).isOneWay()) {
                throw new BadInputException("Sink " + (z + 1) + " lies between \"" + on.from() + "\" and \"" + on.to()
                        + "\", in a corridor that cannot be walked from both ends. Put the sink on a vertex.");
            }
            double length = corridor(e).length();
            if (!(on.offset() > 0 && on.offset() < length)) {
                throw new BadInputException("The offset of sink " + (z + 1) + " is " + on.offset()
                        + ", which is not inside its edge of length " + length
                        + ". Give an offset between 0 and that length, or put the sink on a vertex.");
            }
            step(from, NONE, e, on.offset());
            step(to, NONE, e, length - on.offset());
        }
    }

    private void spread(int first) {
        for (int head = first; head < reached; head++) {
            int v = forest.outward[head];
            for (int i = 0; i < adjacency.degree(v); i++) {
                int behind = adjacency.neighbour(v, i);
                int e = adjacency.edge(v, i);
                boolean mayFollow = stated[behind] == NONE || stated[behind] == v;
                if (forest.zone[behind] != forest.zone[v] || !mayFollow || !Adjacency.leadsFrom(building, behind, e)) {
                    continue;
                }
                if (!seen[behind]) {
                    step(behind, v, e, corridor(e).length());
                } else if (forest.next[behind] != NONE && behind != v && !isBehind(v, behind, e)) {
                    throw new BadInputException(quoted(behind) + " has more than one way to sink "
                            + (forest.zone[v] + 1) + " within its block. Say in that sink's \"next\" where it goes.");
                }
            }
        }
    }

    /** Tells whether the corridor leads away from the sink, from a room that the first one passes on its way out. */
    private boolean isBehind(int room, int other, int corridor) {
        if (forest.corridor[room] == corridor) {
            return true;
        }
        int v = room;
        while (v != NONE && v != other && forest.distance[v] >= forest.distance[other]) {
            v = forest.next[v];
        }
        return v == other;
    }

    private void step(int room, int next, int e, double length) {
        forest.next[room] = next;
        forest.corridor[room] = e;
        forest.stepLength[room] = length;
        forest.stepTime[room] = length / building.speed(corridor(e));
        forest.capacity[room] = building.capacity(corridor(e));
        forest.distance[room] = length + (next == NONE ? 0 : forest.distance[next]);
        forest.walkingTime[room] = forest.stepTime[room] + (next == NONE ? 0 : forest.walkingTime[next]);
        forest.branch[room] = next == NONE || forest.branch[next] == NONE ? room : forest.branch[next];
        reach(room);
    }

    private void reach(int room) {
        seen[room] = true;
        forest.outward[reached++] = room;
    }

    private void requireAllReached() {
        for (int v = 0; v < seen.length; v++) {
            if (!seen[v]) {
                throw new BadInputException("The block of sink " + (forest.zone[v] + 1) + " is not connected: "
                        + quoted(v) + " cannot reach the sink within it. Move that vertex to a neighbour's block.");
            }
        }
    }

    private int atSink(int z, String id) {
        int v = building.indexOf(id);
        if (forest.zone[v] != z) {
            throw new BadInputException("Sink " + (z + 1) + " is at \"" + id
                    + "\", which is not in its block. Add that vertex to the block, or move the sink.");
        }
        if (stated[v] != NONE) {
            throw new BadInputException("Sink " + (z + 1) + " is at \"" + id
                    + "\", which goes nowhere else. Remove its entry from \"next\".");
        }
        return v;
    }

    private Corridor corridor(int e) {
        return building.corridors().get(e);
    }

    private String quoted(int room) {
        return '"' + building.rooms().get(room).id() + '"';
    }

    private static int[] filledWithNone(int n) {
        int[] values = new int[n];
        Arrays.fill(values, NONE);
        return values;
    }
}
