package exitwise.model;

/** How a room counts in a scenario that leaves it empty. */
public enum EmptyRooms {
    /** Someone still walks out from it, as a warden would. This is the limit as its weight falls to 0. */
    CHECKED,
    /** It does not count. These are the paper's literal definitions, and solving can take exponential time. */
    SKIPPED
}
