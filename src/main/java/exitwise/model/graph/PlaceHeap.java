package exitwise.model.graph;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A binary heap of places by a key, for Dijkstra's algorithm. A place may be in it more than once. */
public final class PlaceHeap {
    private int[] places = new int[16];
    private double[] keys = new double[16];
    private int size;

    /** Returns the places in the order of a key. */
    public static int[] sorted(int[] places, IntToDoubleFunction key) {
        PlaceHeap heap = new PlaceHeap();
        for (int place : places) {
            heap.add(place, key.applyAsDouble(place));
        }
        int[] order = new int[places.length];
        Arrays.setAll(order, i -> heap.remove());
        return order;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public void add(int place, double key) {
        if (size == places.length) {
            places = Arrays.copyOf(places, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int hole = size++;
        for (; hole > 0 && keys[(hole - 1) / 2] > key; hole = (hole - 1) / 2) {
            places[hole] = places[(hole - 1) / 2];
            keys[hole] = keys[(hole - 1) / 2];
        }
        places[hole] = place;
        keys[hole] = key;
    }

    public double leastKey() {
        return keys[0];
    }

    /** Removes and returns the place with the least key. */
    public int remove() {
        int least = places[0];
        double key = keys[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            places[hole] = places[child];
            keys[hole] = keys[child];
            hole = child;
        }
        places[hole] = places[size];
        keys[hole] = key;
        return least;
    }
}
