package exitwise.solver.scenarios.planner;

/** A scenario, and the ticks by which one branch of a plan trails the best plan in it. */
public record Threat(ScenarioPool.Entry scenario, long regret) {}
