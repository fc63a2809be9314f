package exitwise.drawing.zones;

import exitwise.drawing.paint.Colour;
import exitwise.drawing.style.Palette;
import exitwise.model.Building;
import exitwise.model.Routes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Picks a slot of the palette for each zone. Zones form a tree, so going outward from one of them each has a single
 * neighbour that is already settled, and can always differ from it.
 */
final class ZoneColouring {
    /** The least difference in lightness that a greyscale print shows clearly. */
    static final double GREY_STEP = 14;

    private static final double[] LIGHTNESS =
            Palette.PAPER.zones().stream().mapToDouble(Colour::lightness).toArray();

    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final int[] slots;
    private final boolean[] settled;
    private final int[] uses = new int[LIGHTNESS.length];

    private ZoneColouring(Routes routes, int[] wishes) {
        slots = wishes.clone();
        settled = new boolean[wishes.length];
        for (int wish : wishes) {
            neighbours.add(new ArrayList<>());
            if (wish != Routes.NONE) {
                uses[wish]++;
            }
        }
        Building building = routes.building();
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
     * Returns each zone's slot. A zone gets the slot that it wishes for unless a neighbour has it. A zone with no wish
     * gets one that differs from its neighbours' in greyscale too.
     */
    static int[] assign(Routes routes, int[] wishes) {
        ZoneColouring colouring = new ZoneColouring(routes, wishes);
        Queue<Integer> waiting = new ArrayDeque<>(List.of(0));
        while (!waiting.isEmpty()) {
            int zone = waiting.remove();
            colouring.settle(zone);
            colouring.neighbours.get(zone).stream()
                    .filter(other -> !colouring.settled[other])
                    .forEach(waiting::add);
        }
        return colouring.slots;
    }

    private void settle(int zone) {
        boolean keeps = slots[zone] != Routes.NONE
                && neighbours.get(zone).stream().noneMatch(other -> settled[other] && slots[other] == slots[zone]);
        if (!keeps) {
            int best = 0;
            for (int slot = 1; slot < uses.length; slot++) {
                best = drawback(zone, slot) < drawback(zone, best) ? slot : best;
            }
            slots[zone] = best;
            uses[best]++;
        }
        settled[zone] = true;
    }

    /** Weighs, worst first: a settled neighbour's colour, one that a neighbour wishes for, a like grey, and reuse. */
    private double drawback(int zone, int slot) {
        double drawback = uses[slot];
        for (int other : neighbours.get(zone)) {
            if (slots[other] == slot) {
                drawback += settled[other] ? 1e15 : 1e9;
            } else if (slots[other] != Routes.NONE && Math.abs(LIGHTNESS[slot] - LIGHTNESS[slots[other]]) < GREY_STEP) {
                drawback += 1e6;
            }
        }
        return drawback;
    }
}
