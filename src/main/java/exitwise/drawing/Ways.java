package exitwise.drawing;

import static exitwise.model.tree.Routes.NONE;

import exitwise.model.Network;
import exitwise.model.Place;
import exitwise.model.tree.Routes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A plan's routes by the indices of the drawing, which may have been edited since the plan was made. */
final class Ways {
    /** An exit, the given fraction of the way between two vertices. They are the same for an exit on a vertex. */
    record Exit(int from, int to, double fraction) {
        boolean onVertex() {
            return from == to;
        }
    }

    private final @Nullable Zones zones;
    private final int[] zone;
    private final int[] next;
    private final double[] distance;
    private final @Nullable Exit[] exits;

    Ways(Network drawing, @Nullable Zones zones) {
        this.zones = zones;
        int n = drawing.vertices().size();
        zone = new int[n];
        next = new int[n];
        distance = new double[n];
        Arrays.fill(zone, NONE);
        Arrays.fill(next, NONE);
        exits = new Exit[zones == null ? 0 : zones.sinks().size()];
        if (zones != null) {
            follow(zones.routes(), match(zones.routes().network(), drawing));
        }
    }

    @Nullable
    Zones zones() {
        return zones;
    }

    int zoneCount() {
        return exits.length;
    }

    /** Returns the vertex's zone, or {@link Routes#NONE} if the plan does not know it. */
    int zone(int vertex) {
        return zone[vertex];
    }

    int next(int vertex) {
        return next[vertex];
    }

    double distance(int vertex) {
        return distance[vertex];
    }

    @Nullable
    Exit exit(int ofZone) {
        return ofZone == NONE ? null : exits[ofZone];
    }

    boolean isExit(int vertex) {
        Exit exit = exit(zone[vertex]);
        return exit != null && exit.from == vertex && exit.to == vertex;
    }

    /** Tells whether an exit lies inside the corridor between the two vertices. */
    boolean hasExitBetween(int a, int b) {
        Exit exit = exit(zone[a]);
        return exit != null && a != b && ((exit.from == a && exit.to == b) || (exit.from == b && exit.to == a));
    }

    private void follow(Routes routes, int[] drawn) {
        for (int v = 0; v < drawn.length; v++) {
            if (drawn[v] != NONE) {
                zone[drawn[v]] = routes.zone(v);
                next[drawn[v]] = routes.next(v) == NONE ? NONE : drawn[routes.next(v)];
                distance[drawn[v]] = routes.distance(v);
            }
        }
        Network planned = routes.network();
        for (int z = 0; z < exits.length; z++) {
            Place place = routes.sinks().get(z).place();
            Exit exit;
            if (place instanceof Place.OnEdge on) {
                int from = planned.indexOf(on.from());
                double length = planned.edges().get(routes.edge(from)).length();
                exit = new Exit(drawn[from], drawn[planned.indexOf(on.to())], on.offset() / length);
            } else {
                int vertex = drawn[planned.indexOf(((Place.OnVertex) place).id())];
                exit = new Exit(vertex, vertex, 0);
            }
            exits[z] = exit.from == NONE || exit.to == NONE ? null : exit;
        }
    }

    /** Returns the index in the drawing of each planned vertex. Most edits keep the order, which spares a look-up. */
    private static int[] match(Network planned, Network drawing) {
        int[] drawn = new int[planned.vertices().size()];
        for (int v = 0; v < drawn.length; v++) {
            String id = planned.vertices().get(v).id();
            if (v < drawing.vertices().size() && drawing.vertices().get(v).id().equals(id)) {
                drawn[v] = v;
            } else {
                drawn[v] = drawing.contains(id) ? drawing.indexOf(id) : NONE;
            }
        }
        return drawn;
    }
}
