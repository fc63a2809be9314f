package exitwise.flow;

import exitwise.model.Routes;

/** A plan's routes in walking times, with a quick way to find a place on one. */
final class WalkingTimes {
    private final Routes routes;
    private final double[] walk;

    /** Myers's skew-binary jump pointers: one a vertex, and any vertex further on is O(log n) jumps away. */
    private final int[] jump;

    WalkingTimes(Routes routes) {
        this.routes = routes;
        int n = routes.building().rooms().size();
        walk = new double[n];
        jump = new int[n];
        int[] depth = new int[n];
        for (int v : routes.outward()) {
            walk[v] = routes.building().settings().travelTime(routes.distance(v));
            int next = routes.next(v);
            if (next == Routes.NONE) {
                jump[v] = v;
            } else {
                depth[v] = depth[next] + 1;
                int far = jump[next];
                jump[v] = depth[next] - depth[far] == depth[far] - depth[jump[far]] ? jump[far] : next;
            }
        }
    }

    Routes routes() {
        return routes;
    }

    boolean isSink(int room) {
        return routes.corridor(room) == Routes.NONE;
    }

    /** Returns the time that it takes to walk to the sink from a vertex, or 0 from {@link Platoon#OUT}. */
    double walk(int room) {
        return room < 0 ? 0 : walk[room];
    }

    /** Returns the walk that is left after the step from this vertex. */
    double walkAfter(int room) {
        return walk(routes.next(room));
    }

    /** Returns the last vertex on the way from {@code start} whose walk is at least {@code left}, which is above 0. */
    int lastBefore(int start, double left) {
        int v = start;
        while (walkAfter(v) >= left) {
            v = walk[jump[v]] >= left ? jump[v] : routes.next(v);
        }
        return v;
    }

    /** Returns how much of the step from the vertex is done, from 0 to 1, when the given walk is left. */
    double progress(int room, double left) {
        return Math.min(1, (walk[room] - left) / (walk[room] - walkAfter(room)));
    }
}
