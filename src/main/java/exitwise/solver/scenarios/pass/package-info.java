/** Decides whether k sinks can meet a deadline in each of some scenarios, in one sweep of the tree. */
@NullMarked
package exitwise.solver.scenarios.pass;

import org.jspecify.annotations.NullMarked;
