package exitwise.solver.scenarios.doors;

/** Whether some plan meets the deadlines. Only a hasty search among forbidden places may leave it unknown. */
public enum Feasibility {
    YES,
    NO,
    UNKNOWN
}
