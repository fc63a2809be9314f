/**
 * Automatic layout. {@link exitwise.graph.layout.AutoLayout} picks an arrangement for each piece of a network.
 */
@NullMarked
package exitwise.graph.layout;

import org.jspecify.annotations.NullMarked;
