/** A building as a graph of indices, and what follows from its shape. Not public API. */
@NullMarked
package exitwise.model.graph;

import org.jspecify.annotations.NullMarked;
