package exitwise.solver;

/** How the plan of least max regret is found. Both methods are exact. */
public enum Method {
    /** Grows a pool of scenarios until a lower and an upper bound meet. The fast default. */
    SCENARIOS,
    /** Sections 5 and 6 of the paper. It takes neither forbidden places nor skipped empty rooms. */
    PAPER
}
