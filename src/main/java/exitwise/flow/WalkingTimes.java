package exitwise.flow;

import exitwise.model.EmptyRooms;
import exitwise.model.Routes;

/** A plan's routes in walking times, with a quick way to find a place on one. */
final class WalkingTimes {
    private final Routes routes;
    private final int[] outward;
    private final double[] walk;
    private final double[] delay;
    private final double narrowest;

    /** Myers's skew-binary jump pointers: one a place, and any place further on is O(log n) jumps away. */
    private final int[] jump;

    WalkingTimes(Routes routes) {
        this.routes = routes;
        int n = routes.building().rooms().size();
        walk = new double[n];
        jump = new int[n];
        int[] depth = new int[n];
        outward = routes.outward();
        delay = routes.building().rooms().stream()
                .mapToDouble(routes.building()::delay)
                .toArray();
        double least = Double.POSITIVE_INFINITY;
        for (int v : outward) {
            walk[v] = routes.walkingTime(v);
            least = isSink(v) ? least : Math.min(least, routes.capacity(v));
            int next = routes.next(v);
            if (next == Routes.NONE) {
                jump[v] = v;
            } else {
                depth[v] = depth[next] + 1;
                int far = jump[next];
                jump[v] = depth[next] - depth[far] == depth[far] - depth[jump[far]] ? jump[far] : next;
            }
        }
        narrowest = least;
    }

    /** Returns the place of the given rank, in an order that has each one before its next. */
    int inward(int rank) {
        return outward[outward.length - 1 - rank];
    }

    double delay(int room) {
        return delay[room];
    }

    /** Clears a rate of what rounding has left in it. A stream is made of corridors that run full, or it is none. */
    double settled(double rate) {
        return rate < narrowest / 2 ? 0 : rate;
    }

    Routes routes() {
        return routes;
    }

    boolean isSink(int room) {
        return routes.corridor(room) == Routes.NONE;
    }

    /** Returns the time that it takes to walk to the exit from a place, or 0 from {@link RateChange#OUT}. */
    double walk(int room) {
        return room < 0 ? 0 : walk[room];
    }

    /** Tells whether a room counts though it is empty, because someone must check it. */
    boolean isChecked(int room) {
        return routes.building().settings().emptyRooms() == EmptyRooms.CHECKED
                && !routes.building().rooms().get(room).isJunction();
    }

    /** Returns the walk that is left after the step from this place. */
    double walkAfter(int room) {
        return walk(routes.next(room));
    }

    /** Returns the last place on the way from {@code start} whose walk is at least {@code left}, which is above 0. */
    int lastBefore(int start, double left) {
        int v = start;
        while (walkAfter(v) >= left) {
            v = walk[jump[v]] >= left ? jump[v] : routes.next(v);
        }
        return v;
    }

    /** Returns how much of the step from the place is done, from 0 to 1, when the given walk is left. */
    double progress(int room, double left) {
        return Math.min(1, (walk[room] - left) / (walk[room] - walkAfter(room)));
    }
}
