/**
 * Who is where at time t. People are a fluid that queues at places and enters a corridor at its capacity at most.
 * Nothing here asks the solver or uses its formula, so the two check each other.
 */
@NullMarked
package exitwise.flow;

import org.jspecify.annotations.NullMarked;
