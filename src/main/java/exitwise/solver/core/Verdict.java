package exitwise.solver.core;

/** A plan, its exact max regret, and the rival that it trails by that much. */
public record Verdict(Placement placement, double regret, Fastest rival) {}
