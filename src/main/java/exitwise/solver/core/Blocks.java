package exitwise.solver.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Treats each block of a placement as a tree of its own, with one sink. */
public final class Blocks {
    private Blocks() {}

    /** Returns the placement with the same blocks, and each sink where {@code move} puts it. Existing exits stay. */
    public static Placement moveSinks(Placement placement, Workers workers, UnaryOperator<Placement> move) {
        return moveSinks(placement, z -> true, workers, move);
    }

    static Placement moveSinks(
            Placement placement, IntPredicate zones, Workers workers, UnaryOperator<Placement> move) {
        Tree tree = placement.tree();
        int[][] blocks = placement.blocks();
        List<Site> moved = workers.map(IntStream.range(0, blocks.length).boxed().toList(), z -> {
            int[] block = blocks[z];
            Site site = placement.sites().get(z);
            if (!zones.test(z) || block.length == 1 || (!site.isOnEdge() && tree.isExisting(site.vertex()))) {
                return site;
            }
            Site inBlock = new Site(Arrays.binarySearch(block, site.vertex()), site.rise());
            Placement alone = new Placement(tree.part(block, 1), List.of(inBlock), new int[block.length]);
            Site better = move.apply(alone).sites().get(0);
            return new Site(block[better.vertex()], better.rise());
        });
        return new Placement(tree, moved, placement.zones());
    }
}
