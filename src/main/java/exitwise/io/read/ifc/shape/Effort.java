package exitwise.io.read.ifc.shape;

import exitwise.io.read.ifc.step.Entity;

/** Bounds the work on one product's shape, whose parts may refer to each other in a cycle or many times over. */
final class Effort {
    private static final int DEEPEST = 200;
    private static final int MOST_CORNERS = 2_000_000;

    private long corners;

    void restart() {
        corners = 0;
    }

    void spend(Entity on, int moreCorners, int depth) {
        corners += moreCorners + 1;
        if (depth > DEEPEST) {
            throw on.fault("is part of itself, or nested more than " + DEEPEST + " deep");
        }
        if (corners > MOST_CORNERS) {
            throw on.fault("takes its shape past the limit of 2 million corners");
        }
    }
}
