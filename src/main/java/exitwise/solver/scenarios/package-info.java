/**
 * The default method for minmax-regret k-sink location on a tree. Start at {@link
 * exitwise.solver.scenarios.ScenarioEngine}. These packages share some terms:
 *
 * <p>A <b>node</b> is a vertex that is left once the subtrees with nothing to decide are folded away. A <b>load</b> is
 * the spans of time in which some people keep an edge busy, and a <b>crowd</b> is one set of vertices' load in every
 * scenario at hand. A crowd <b>waits</b> while it has no sink, and a sink is <b>open</b> while more can reach it in
 * time. A subtree <b>hands up</b> to its parent what waits or is open in it. A load is <b>keyed by</b> the measure
 * that its spans start from, such as depth, so that two can merge with no shifting. <b>Slack</b> is the time allowed
 * beyond each scenario's best time. A <b>door</b> is a topmost vertex at which a sink is permitted. The <b>pool</b> is
 * the scenarios found so far, and a <b>threat</b> is one in which a given plan has much regret.
 *
 * <p>In costs, n is the number of vertices, s the number of scenarios, and B the steps of a bisection over ticks: at
 * most 60.
 */
@NullMarked
package exitwise.solver.scenarios;

import org.jspecify.annotations.NullMarked;
