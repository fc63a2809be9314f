/**
 * Minmax-regret weighted k-center, from section 7 of the paper.
 */
@NullMarked
package exitwise.solver.center;

import org.jspecify.annotations.NullMarked;
