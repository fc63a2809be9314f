package exitwise.solver.core;

/** The best plan in hindsight for one scenario, and its time in seconds or its k-center cost. */
public record Fastest(Corner corner, Placement placement, double time) {}
