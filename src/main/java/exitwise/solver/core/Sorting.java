package exitwise.solver.core;

import java.util.Arrays;

/** Orders indices by a key without boxing them, which the JDK cannot do. */
public final class Sorting {
    private Sorting() {}

    /** Returns the indices below {@code count} by ascending key; equal keys keep their order. */
    public static int[] byKey(long[] key, int count) {
        int[] order = new int[count];
        Arrays.setAll(order, i -> i);
        int[] spare = new int[count];
        for (int width = 1; width < count; width *= 2) {
            for (int start = 0; start + width < count; start += 2 * width) {
                merge(key, order, spare, start, start + width, Math.min(count, start + 2 * width));
            }
        }
        return order;
    }

    private static void merge(long[] key, int[] order, int[] spare, int start, int middle, int end) {
        if (key[order[middle - 1]] <= key[order[middle]]) {
            return;
        }
        System.arraycopy(order, start, spare, start, middle - start);
        for (int left = start, right = middle, out = start; left < middle; out++) {
            order[out] = right < end && key[order[right]] < key[spare[left]] ? order[right++] : spare[left++];
        }
    }
}
