/** The exact method for small buildings, in the terms of {@link exitwise.solver.routing}. Not public API. */
@NullMarked
package exitwise.solver.enumeration;

import org.jspecify.annotations.NullMarked;
