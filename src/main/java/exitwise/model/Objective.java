package exitwise.model;

/** What a plan is made to be best at. */
public enum Objective {
    /** The least max regret. */
    REGRET,
    /** The least time with every vertex at its min. */
    MIN,
    /** The least time with every vertex at its max. */
    MAX
}
