/**
 * What a manager asks of a plan's exits: what each lost exit or stair costs, how far rooms walk, and what would help
 * most. {@link exitwise.checks.Checks} works it out, and {@link exitwise.checks.CheckText} words it.
 *
 * <p>A <i>blockage</i> takes exits or corridors away, and a <i>loss</i> is what it costs. A <i>remedy</i> is a widening
 * or a possible door. Every time is that of the full building. Rooms and corridors are indices into the building's
 * lists, and an exit is the index of its sink in the plan.
 */
@NullMarked
package exitwise.checks;

import org.jspecify.annotations.NullMarked;
