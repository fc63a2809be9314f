package exitwise.model;

/** What a plan is measured by. */
public enum Cost {
    /** The time at which the last person reaches a sink (Lemma 1). */
    EVACUATION,
    /** Weighted k-center: the largest weight times travel time (section 7). A plan's "times" then hold this cost. */
    CENTER
}
