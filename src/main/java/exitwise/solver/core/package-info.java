/**
 * What every method shares: whole ticks, the rooted tree, placements, branches and the time budget.
 */
@NullMarked
package exitwise.solver.core;

import org.jspecify.annotations.NullMarked;
