/** The seeded search for least regret, in the terms of {@link exitwise.solver.routing}. Not public API. */
@NullMarked
package exitwise.solver.search;

import org.jspecify.annotations.NullMarked;
