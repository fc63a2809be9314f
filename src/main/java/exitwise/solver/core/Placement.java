package exitwise.solver.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;

/** Sinks and their blocks on a {@link Tree}. A zone is the index of a sink. */
public final class Placement {
    /** The choice of a vertex that leaves by way of its parent. */
    public static final int WAITS = -1;

    private final Tree tree;
    private final List<Site> sites;
    private final int[] zone;

    /** Takes over the array of zones. */
    Placement(Tree tree, List<Site> sites, int[] zone) {
        this.tree = tree;
        this.sites = List.copyOf(sites);
        this.zone = zone;
    }

    /**
     * Reads the blocks off a pass from the leaves up.
     *
     * @param choice for each vertex, {@link #WAITS} or the vertex of a sink in its subtree that can take it
     * @param rise how far the sink of a vertex may go toward the parent
     */
    public static Placement ofChoices(Tree tree, int[] choice, IntToLongFunction rise) {
        int[] zone = new int[tree.size()];
        Arrays.fill(zone, Tree.NONE);
        List<Site> sites = new ArrayList<>();
        for (int v = tree.root(); v >= 0; v--) {
            if (zone[v] != Tree.NONE) {
                continue;
            }
            if (choice[v] == WAITS) {
                zone[v] = zone[tree.parent(v)];
                continue;
            }
            for (int step = choice[v]; step != tree.parent(v); step = tree.parent(step)) {
                zone[step] = sites.size();
            }
            sites.add(choice[v] == v ? Site.on(v) : new Site(choice[v], rise.applyAsLong(choice[v])));
        }
        return new Placement(tree, sites, zone);
    }

    /** Returns this placement on the tree of which ours is the top part; every other vertex follows its parent. */
    public Placement extendedTo(Tree whole, int[] vertices) {
        int[] wholeZone = new int[whole.size()];
        for (int v = whole.root(), i = vertices.length - 1; v >= 0; v--) {
            wholeZone[v] = i >= 0 && vertices[i] == v ? zone[i--] : wholeZone[whole.parent(v)];
        }
        List<Site> wholeSites = sites.stream()
                .map(site -> new Site(vertices[site.vertex()], site.rise()))
                .toList();
        return new Placement(whole, wholeSites, wholeZone);
    }

    public Tree tree() {
        return tree;
    }

    public List<Site> sites() {
        return sites;
    }

    public int zone(int v) {
        return zone[v];
    }

    int[] zones() {
        return zone.clone();
    }

    /** Returns the vertices of each zone, in ascending order. */
    int[][] blocks() {
        int[] size = new int[sites.size()];
        for (int z : zone) {
            size[z]++;
        }
        int[][] blocks = new int[size.length][];
        Arrays.setAll(blocks, z -> new int[size[z]]);
        for (int v = tree.root(); v >= 0; v--) {
            blocks[zone[v]][--size[zone[v]]] = v;
        }
        return blocks;
    }

    /** Returns every branch of every sink, in an order that does not depend on how the zones are numbered. */
    public List<TreeBranch> branches() {
        return sites.stream()
                .sorted(Comparator.comparingInt(Site::vertex))
                .flatMap(site -> TreeBranch.around(tree, site, (from, to) -> zone[from] == zone[to]).stream())
                .toList();
    }
}
