/**
 * Sections 2, 5 and 6 of Golin and Sandeep's paper, written to be read beside it.
 */
@NullMarked
package exitwise.solver.paper;

import org.jspecify.annotations.NullMarked;
