package exitwise.drawing.zones;

import exitwise.drawing.paint.Colour;
import exitwise.drawing.style.Palette;
import exitwise.model.Building;
import exitwise.model.ExitRule;
import exitwise.model.Place;
import exitwise.model.Routes;
import exitwise.model.Sink;
import exitwise.model.graph.ExitDoors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Greedy graph colouring of the zones, in smallest-last order (Matula and Beck). Neighbours differ unless some group of
 * zones all have eight neighbours within the group, and on a tree they differ in greyscale too. It takes time linear in
 * the building, and a logarithm for each border.
 *
 * <p>Each zone ranks the colours by a hash of one id, so a small edit seldom changes them and no history is needed. The
 * id is that of its door. An exit that is free to move would change its colour with every step, so its zone goes by
 * the member with the least hash.
 */
final class ZoneColouring {
    /** The least difference in lightness that a greyscale print shows clearly. */
    static final double GREY_STEP = 14;

    /** How much the palette's first colours, which go best together, are favoured. */
    private static final double FIRST_COLOURS_BIAS = 0.14;

    private static final double[] LIGHTNESS =
            Palette.PAPER.zones().stream().mapToDouble(Colour::lightness).toArray();

    private final List<Set<Integer>> neighbours = new ArrayList<>();
    private final long[] seeds;
    private final int[] slots;
    private final BitSet used = new BitSet();

    private ZoneColouring(Routes routes) {
        Building building = routes.building();
        BitSet doors = ExitDoors.of(building);
        seeds = routes.sinks().stream()
                .mapToLong(sink -> seed(building, doors, sink))
                .toArray();
        slots = new int[seeds.length];
        Arrays.fill(slots, Routes.NONE);
        routes.sinks().forEach(sink -> neighbours.add(new HashSet<>()));
        for (int e = 0; e < building.corridors().size(); e++) {
            int a = routes.zone(building.fromIndex(e));
            int b = routes.zone(building.toIndex(e));
            if (a != b) {
                neighbours.get(a).add(b);
                neighbours.get(b).add(a);
            }
        }
    }

    /**
     * Returns each zone's slot in the palette.
     *
     * @param given each zone's slot unless a neighbour has it, or {@link Routes#NONE} to leave the choice open
     */
    static int[] assign(Routes routes, int[] given) {
        ZoneColouring colouring = new ZoneColouring(routes);
        int[] order = colouring.smallestLast();
        for (int zone : order) {
            if (given[zone] != Routes.NONE
                    && colouring.neighbours.get(zone).stream()
                            .noneMatch(other -> colouring.slots[other] == given[zone])) {
                colouring.settle(zone, given[zone]);
            }
        }
        for (int zone : order) {
            if (colouring.slots[zone] == Routes.NONE) {
                colouring.settle(zone, colouring.bestSlot(zone));
            }
        }
        return colouring.slots;
    }

    private static long seed(Building building, BitSet doors, Sink sink) {
        if (sink.place() instanceof Place.OnVertex on
                && (doors.get(building.indexOf(on.id()))
                        || building.room(on.id()).exit() == ExitRule.EXISTING)) {
            return mix(on.id().hashCode());
        }
        return sink.block().stream().mapToLong(id -> mix(id.hashCode())).min().orElse(0);
    }

    /** The finaliser of SplitMix64, which spreads ids as alike as "v1" and "v2". */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    private int[] smallestLast() {
        int[] degree = neighbours.stream().mapToInt(Set::size).toArray();
        TreeSet<Integer> left = new TreeSet<>(Comparator.<Integer>comparingInt(zone -> degree[zone])
                .thenComparingLong(zone -> ~seeds[zone])
                .thenComparingInt(zone -> zone));
        int[] order = new int[degree.length];
        for (int zone = 0; zone < order.length; zone++) {
            left.add(zone);
        }
        while (!left.isEmpty()) {
            int zone = left.first();
            left.remove(zone);
            order[left.size()] = zone;
            for (int other : neighbours.get(zone)) {
                if (left.remove(other)) {
                    degree[other]--;
                    left.add(other);
                }
            }
        }
        return order;
    }

    private void settle(int zone, int slot) {
        slots[zone] = slot;
        used.set(slot);
    }

    private int bestSlot(int zone) {
        int best = 0;
        for (int slot = 1; slot < LIGHTNESS.length; slot++) {
            best = drawback(zone, slot) < drawback(zone, best) ? slot : best;
        }
        return best;
    }

    /** Weighs, worst first: a neighbour's colour, a like grey, a colour in use elsewhere, and the zone's own ranking. */
    private double drawback(int zone, int slot) {
        double ranking = (mix(seeds[zone] + slot) >>> 11) * 0x1p-53 + FIRST_COLOURS_BIAS * slot;
        double drawback = ranking + (used.get(slot) ? 10 : 0);
        for (int other : neighbours.get(zone)) {
            if (slots[other] == slot) {
                drawback += 1e9;
            } else if (slots[other] != Routes.NONE && Math.abs(LIGHTNESS[slot] - LIGHTNESS[slots[other]]) < GREY_STEP) {
                drawback += 100;
            }
        }
        return drawback;
    }
}
