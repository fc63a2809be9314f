package exitwise.solver.scenarios;

/** A scenario, and the ticks by which one branch of a plan trails the best plan in it. */
record Threat(Pool.Entry scenario, long regret) {}
