package exitwise.solver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sends every vertex to its nearest sink, whatever the queues. */
public final class NearestSinks {
    private static final long FAR = Long.MAX_VALUE / 2;

    private final Tree tree;
    private final long[] distance;
    private final int[] zone;

    private NearestSinks(Tree tree) {
        this.tree = tree;
        distance = new long[tree.size()];
        zone = new int[tree.size()];
        Arrays.fill(distance, FAR);
    }

    /** Returns the sites of the existing exits. */
    public static List<Site> existing(Tree tree) {
        return IntStream.range(0, tree.size())
                .filter(tree::isExisting)
                .mapToObj(Site::on)
                .toList();
    }

    /** Returns the placement on the sites that are nearest to some vertex, or on any permitted vertex if none is given. */
    public static Placement place(Tree tree, List<Site> sites) {
        if (sites.isEmpty()) {
            int permitted = tree.root();
            while (tree.isForbidden(permitted)) {
                permitted--;
            }
            return place(tree, List.of(Site.on(permitted)));
        }
        NearestSinks nearest = new NearestSinks(tree);
        nearest.spreadFrom(sites);
        return nearest.placement(sites);
    }

    private void spreadFrom(List<Site> sites) {
        for (int z = 0; z < sites.size(); z++) {
            Site site = sites.get(z);
            offer(site.vertex(), z, site.rise());
            if (site.isOnEdge()) {
                offer(tree.parent(site.vertex()), z, tree.length(site.vertex()) - site.rise());
            }
        }
        for (int v = 0; v < tree.root(); v++) {
            offer(tree.parent(v), zone[v], distance[v] + tree.length(v));
        }
        for (int v = tree.root() - 1; v >= 0; v--) {
            offer(v, zone[tree.parent(v)], distance[tree.parent(v)] + tree.length(v));
        }
    }

    private void offer(int v, int z, long ticks) {
        if (ticks < distance[v]) {
            distance[v] = ticks;
            zone[v] = z;
        }
    }

    /** A sink inside an edge needs both ends in its block, so one that kept a single end moves onto it. */
    private Placement placement(List<Site> sites) {
        List<Site> used = new ArrayList<>();
        int[] renumbered = new int[sites.size()];
        for (int z = 0; z < sites.size(); z++) {
            Site site = sites.get(z);
            boolean keptLower = zone[site.vertex()] == z;
            boolean keptUpper = site.isOnEdge() && zone[tree.parent(site.vertex())] == z;
            renumbered[z] = used.size();
            if (keptLower) {
                used.add(keptUpper ? site : Site.on(site.vertex()));
            } else if (keptUpper) {
                used.add(Site.on(tree.parent(site.vertex())));
            }
        }
        return new Placement(
                tree, used, Arrays.stream(zone).map(z -> renumbered[z]).toArray());
    }
}
