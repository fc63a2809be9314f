package exitwise.model;

/** Where sinks may go. */
public enum SinkMode {
    /** The paper's discrete problem. */
    VERTICES,
    /** The paper's continuous problem: on vertices or inside edges. */
    ANYWHERE
}
