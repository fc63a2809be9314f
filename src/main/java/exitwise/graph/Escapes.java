package exitwise.graph;

import exitwise.model.Building;
import exitwise.model.graph.Adjacency;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;

/** Finds few corridors whose opening frees the places that cannot reach any exit, in linear time. */
final class Escapes {
    private Escapes() {}

    /** Returns corridors that free every trapped place once they are open both ways. Each frees at least one. */
    static List<Integer> toOpen(Building building) {
        Adjacency adjacency = new Adjacency(building.network());
        BitSet trapped = new BitSet();
        Flaws.of(building).trapped().forEach(trapped::set);
        Queue<Integer> freed = new ArrayDeque<>();
        Queue<Integer> barred = new ArrayDeque<>();
        for (int v = trapped.nextClearBit(0); v < building.rooms().size(); v = trapped.nextClearBit(v + 1)) {
            freed.add(v);
        }
        List<Integer> opened = new ArrayList<>();
        spread(building, adjacency, freed, trapped, barred);
        while (!barred.isEmpty()) {
            int corridor = barred.remove();
            int from = building.fromIndex(corridor);
            int inside = trapped.get(from) ? from : building.toIndex(corridor);
            if (trapped.get(inside)) {
                opened.add(corridor);
                trapped.clear(inside);
                freed.add(inside);
                spread(building, adjacency, freed, trapped, barred);
            }
        }
        return opened;
    }

    private static void spread(
            Building building, Adjacency adjacency, Queue<Integer> freed, BitSet trapped, Queue<Integer> barred) {
        while (!freed.isEmpty()) {
            int v = freed.remove();
            for (int i = 0; i < adjacency.degree(v); i++) {
                int next = adjacency.neighbour(v, i);
                if (trapped.get(next) && Adjacency.leadsFrom(building, next, adjacency.edge(v, i))) {
                    trapped.clear(next);
                    freed.add(next);
                } else if (trapped.get(next)) {
                    barred.add(adjacency.edge(v, i));
                }
            }
        }
    }
}
