package exitwise.model;

/** How a {@link RoutedPlan} and its figures are found. */
public enum Technique {
    /** The default exact method, for the paper's trees. */
    SCENARIOS,
    /** The paper's own exact method. */
    PAPER,
    /** Tries every plan of a small building, and so is exact. */
    ENUMERATION,
    /** A seeded search, which proves only its bounds. */
    SEARCH;

    /** Tells whether a run that finishes has proven all its figures. */
    public boolean isExact() {
        return this != SEARCH;
    }
}
