package exitwise.solver.scenarios;

/** Whether some plan meets the deadlines. Only a hasty search among forbidden places may leave it unknown. */
enum Answer {
    YES,
    NO,
    UNKNOWN
}
