package exitwise.model;

/** What a {@link RoutedPlan} is made for: the paper's {@link Objective}s, or the shortest walks. */
public enum Goal {
    /** The least max regret. */
    REGRET,
    /** The least time with every room at its min. */
    MIN,
    /** The least time with every room at its max. */
    MAX,
    /** Everyone goes to the nearest of the exits that have the least max regret. */
    NEAREST;

    public static Goal of(Objective objective) {
        return valueOf(objective.name());
    }

    /** Returns the measure by which such a plan counts as optimal or not. */
    public Objective objective() {
        return this == NEAREST ? Objective.REGRET : Objective.valueOf(name());
    }
}
