package exitwise.model.graph;

import exitwise.model.BadInputException;
import exitwise.model.Network;
import exitwise.model.NotATreeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Refuses a network that is not a tree, and names a loop or a loose piece. */
public final class TreeCheck {
    private static final int MOST_NAMES = 12;

    private final Network network;
    private final Adjacency adjacency;
    private final int[] parent;
    private final int[] parentEdge;
    private final int[] depth;
    private final int[] piece;
    private final int[] queue;

    private TreeCheck(Network network, Adjacency adjacency) {
        this.network = network;
        this.adjacency = adjacency;
        int n = network.vertices().size();
        parent = new int[n];
        parentEdge = new int[n];
        depth = new int[n];
        piece = new int[n];
        queue = new int[n];
        Arrays.fill(piece, -1);
    }

    public static void require(Network network, Adjacency adjacency) {
        if (network.vertices().isEmpty()) {
            throw new BadInputException("The network has no vertices. Add at least one room.");
        }
        new TreeCheck(network, adjacency).run();
    }

    private void run() {
        int pieces = 0;
        int smallest = 0;
        int smallestSize = Integer.MAX_VALUE;
        for (int v = 0; v < piece.length; v++) {
            if (piece[v] < 0) {
                int size = explore(v);
                pieces++;
                if (size <= smallestSize) {
                    smallest = v;
                    smallestSize = size;
                }
            }
        }
        if (pieces > 1) {
            int loose = smallest;
            List<Integer> members = IntStream.range(0, piece.length)
                    .filter(v -> piece[v] == loose)
                    .boxed()
                    .toList();
            throw new NotATreeException("The network is in " + pieces + " pieces; a loose piece holds " + names(members)
                    + ". Join it to the rest with an edge, or remove it.");
        }
    }

    private int explore(int root) {
        int size = 0;
        queue[size++] = root;
        piece[root] = root;
        parentEdge[root] = -1;
        for (int head = 0; head < size; head++) {
            int v = queue[head];
            for (int i = 0; i < adjacency.degree(v); i++) {
                int next = adjacency.neighbour(v, i);
                if (adjacency.edge(v, i) == parentEdge[v]) {
                    continue;
                }
                if (piece[next] >= 0) {
                    throw new NotATreeException("The network has a loop through " + names(loop(v, next))
                            + ". Remove one of its edges, so that there is one route between any two places.");
                }
                piece[next] = root;
                parent[next] = v;
                parentEdge[next] = adjacency.edge(v, i);
                depth[next] = depth[v] + 1;
                queue[size++] = next;
            }
        }
        return size;
    }

    private List<Integer> loop(int oneEnd, int otherEnd) {
        List<Integer> up = new ArrayList<>();
        List<Integer> down = new ArrayList<>();
        int a = oneEnd;
        int b = otherEnd;
        while (a != b) {
            if (depth[a] >= depth[b]) {
                up.add(a);
                a = parent[a];
            } else {
                down.add(b);
                b = parent[b];
            }
        }
        up.add(a);
        Collections.reverse(up);
        up.addAll(down);
        return up;
    }

    private String names(List<Integer> vertices) {
        String shown = vertices.stream()
                .limit(MOST_NAMES)
                .map(v -> '"' + network.vertices().get(v).id() + '"')
                .collect(Collectors.joining(", "));
        return vertices.size() > MOST_NAMES ? shown + " and " + (vertices.size() - MOST_NAMES) + " more" : shown;
    }
}
